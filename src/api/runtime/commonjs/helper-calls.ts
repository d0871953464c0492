import type { CallExpression } from "acorn";
import { textOf } from "../syntax-tree.js";
import { copyInto, newValue, unknown, type Value } from "./values.js";

const MINIFIED_HELPERS = {
  __export: /^\([\w$]+,[\w$]+\)=>\{for\(var [\w$]+ in [\w$]+\)[\w$]+\([\w$]+,[\w$]+,\{get:/,
  __toCommonJS: /^[\w$]+=>[\w$]+\([\w$]+\(\{\},"__esModule",\{value:!0\}\),[\w$]+\)$/,
};

/** What esbuild called a function before it minified it, by its text. */
export function helperNameOf(text: string): string | undefined {
  return Object.entries(MINIFIED_HELPERS).find(([, pattern]) => pattern.test(text))?.[0];
}

/**
 * The result of a call to one of the functions with which compilers and bundlers build exports, by the last name in
 * the callee. Nothing for any other call.
 */
export function callHelper(name: string, args: readonly Value[], call: CallExpression): Value | undefined {
  const [first, second] = args;
  if (!first) return undefined;
  const key = call.arguments[1];
  if (name === "defineProperty" && key) {
    const property = textOf(key);
    const value = args[2]?.properties.get("value")?.value ?? unknown();
    if (property !== undefined) first.properties.set(property, { value, at: key });
    // A symbol, such as `Symbol.toStringTag`, is no export.
    else if (key.type !== "MemberExpression" || !("name" in key.object && key.object.name === "Symbol"))
      first.isOpen = true;
    return first;
  }
  if (/^(freeze|seal|preventExtensions)$/.test(name)) return first;
  if (name === "assign") return args.slice(1).reduce(copyInto, first);
  if (name === "__toCommonJS") return copyInto(newValue(), first);
  if (/^_?_export_?star$/i.test(name) && second) return copyInto(second, first);
  // The getters of esbuild, swc and webpack: `__export(target, { name: () => name })`.
  if (/^(_?_export|d|defineProperties)$/.test(name) && second && key?.type === "ObjectExpression") {
    for (const [property, { at }] of second.properties) first.properties.set(property, { value: unknown(), at });
    first.isOpen ||= second.isOpen;
    return first;
  }
  return undefined;
}
