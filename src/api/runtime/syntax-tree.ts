import type { AnyNode, Program } from "acorn";
import type { ModuleFormat } from "../program/entries/package-layout.js";
import { parser } from "./libraries.js";

export type Parsed =
  | { tree: Program }
  /** Without `at`, the parser has given up, and the text may be fine. */
  | { tree?: undefined; error: string; at?: number };

export function parse(text: string, format: ModuleFormat): Parsed {
  try {
    return { tree: parser().parse(text, { ecmaVersion: "latest", sourceType: format, allowHashBang: true }) };
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    if (/stack/i.test(message)) return { error: "it nests too deep" };
    return { error: message.replace(/ \(\d+:\d+\)$/, ""), at: pos };
  }
}

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (typeof value !== "object" || value === null) continue;
    if (!Array.isArray(value)) {
      if (typeof value.type === "string") children.push(value);
    } else for (const each of value) if (each) children.push(each);
  }
  return children;
}

export function isFunction(
  node: AnyNode,
): node is Extract<AnyNode, { type: "FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression" }> {
  return /^(Arrow)?Function/.test(node.type);
}

/** The text of a string, or of a template without placeholders. */
export function textOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  return node?.type === "TemplateLiteral" && node.quasis.length === 1
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

/** The name of a property or a member. Nothing where it is computed. */
export function keyOf(key: AnyNode, isComputed: boolean): string | undefined {
  if (key.type === "Identifier" && !isComputed) return key.name;
  return key.type === "Literal" && typeof key.value === "number" ? String(key.value) : textOf(key);
}
