import { type Type, TypeFlags } from "../../compiler/typescript.js";
import type { Version } from "./version.js";

const CASINGS: Record<string, (text: string) => string> = {
  Uppercase: (text) => text.toUpperCase(),
  Lowercase: (text) => text.toLowerCase(),
  Capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1),
  Uncapitalize: (text) => text.charAt(0).toLowerCase() + text.slice(1),
};

/** What a type such as `on${Capitalize<Key>}` comes to, where all that it leaves open is `key`. */
export function nameMadeBy(version: Version, type: Type, key: string): string {
  const node = version.types.nodeOf(type);
  const inner = (each: Type): string => nameMadeBy(version, each, key);
  switch (node.kind) {
    case "literal":
      return String(node.value);
    case "template":
      return node.texts.reduce((name, text, at) => name + inner(node.holes[at - 1] as Type) + text);
    case "stringMapping":
      return CASINGS[node.name]?.(inner(node.operand)) ?? key;
    default:
      return type.flags & TypeFlags.Number ? "0" : key;
  }
}
