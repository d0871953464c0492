import type { CallExpression } from "acorn";
import { textOf } from "../syntax-tree.js";
import { copyInto, newValue, unknown, type Value } from "./values.js";

const HELPER_TEXTS = {
  __export: /^[^{]*\{for\(var [\w$]+ in [\w$]+\)[\w$.]+\([\w$]+,[\w$]+,\{(enumerable:!0,)?get:/,
  __toCommonJS: /^[\w$]+=>[\w$]+\([\w$]+\(\{\},"__esModule",\{value:!0\}\),[\w$]+\)$/,
  // webpack's `r`.
  __markAsModule: /^(?=[\s\S]{0,400}$)[\s\S]*Symbol\.toStringTag[\s\S]*__esModule/,
};

/** Which helper a function is, by its text, since a minifier leaves nothing of its name. */
export function helperNameOf(text: string): string | undefined {
  return Object.entries(HELPER_TEXTS).find(([, pattern]) => pattern.test(text))?.[0];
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
  if (/^(freeze|seal|preventExtensions|__markAsModule)$/.test(name)) return first;
  if (name === "assign") return args.slice(1).reduce(copyInto, first);
  if (name === "__toCommonJS") return copyInto(newValue({ isListed: first.isListed }), first);
  if (/^_?_export_?star$/i.test(name) && second) return copyInto(second, first);
  // The getters of esbuild, swc and webpack: `__export(target, { name: () => name })`.
  if (/^(_?_export|d|defineProperties)$/.test(name) && second && key?.type === "ObjectExpression") {
    for (const [property, { at }] of second.properties) first.properties.set(property, { value: unknown(), at });
    first.isOpen ||= second.isOpen;
    if (name !== "defineProperties") first.isListed ??= true;
    return first;
  }
  // webpack also writes them as `["name", getter, "other", 0, value]`.
  if (/^(d|__export)$/.test(name) && key?.type === "ArrayExpression") {
    for (const [index, at] of key.elements.entries()) {
      const [property, before] = [textOf(at), key.elements[index - 1]];
      const isValue = before?.type === "Literal" && before.raw === "0";
      if (at && property !== undefined && !isValue) first.properties.set(property, { value: unknown(), at });
    }
    first.isListed ??= true;
    return first;
  }
  return undefined;
}
