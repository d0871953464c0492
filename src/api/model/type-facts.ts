import { type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { literalText } from "../program/literal-text.js";
import { printType, shorten } from "../types/display.js";
import type { Version } from "../types/version.js";
import { type Declaration, declarationFor } from "./declaration.js";
import { isTyped, type ResolvedType } from "./place.js";
import { selfOf } from "./typed.js";

export function typeKindOf(version: Version, type: Type): string {
  if (type.isErrorType()) return "unresolved";
  if (type.flags & TypeFlags.EnumLike && !type.isLiteralType()) return "enum";
  const node = version.types.nodeOf(type);
  switch (node.kind) {
    case "keyword":
      return node.text;
    case "unit":
      return node.primitive;
    case "parameter":
      return "type_parameter";
    case "stringMapping":
      return "template";
    case "substitution":
      return typeKindOf(version, node.base);
    case "object": {
      const { calls, constructs } = version.types.structureOf(type);
      // `object` is the keyword.
      return calls.length + constructs.length > 0 ? "function" : "object_type";
    }
    default:
      return node.kind;
  }
}

/** Tells a member of a union from most others, whatever its type arguments and members are. */
export function typeLabelOf(version: Version, type: Type): string {
  if (type.isLiteralType()) return literalText(type.value);
  return version.types.namesOf(type).at(-1)?.symbol.name ?? typeKindOf(version, type);
}

export function typeDeclarationsOf(version: Version, type: Type): Declaration[] {
  const member = type.flags & TypeFlags.EnumLiteral && type.isLiteralType() ? type.getSymbol() : undefined;
  if (member) return [declarationFor(version, member, "type")];
  return version.types.namesOf(type).map(({ symbol, meaning }) => declarationFor(version, symbol, meaning));
}

/** The export that it is the whole of. Its name would say nothing there. */
export function definedBy({ parent }: ResolvedType): TsSymbol | undefined {
  return isTyped(parent) ? selfOf(parent) : undefined;
}

export function typeDisplayOf(place: ResolvedType): string {
  const text = shorten(printType(place.version, place.type, definedBy(place) !== undefined));
  return place.omitsUndefined ? text.replace(/ \| undefined$/, "") : text;
}

export function isReadonlyList({ version, type }: ResolvedType): boolean {
  const node = version.types.nodeOf(type);
  return (node.kind === "array" || node.kind === "tuple") && node.readonly;
}
