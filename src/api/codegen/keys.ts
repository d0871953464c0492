// How code writes the key of a member or of an index signature.
import { SyntaxKind, type Type, TypeFlags } from "../../compiler/typescript.js";
import type { IndexSignature, Keyed, Member } from "../model/place.js";
import { accessor, propertyKey, quote } from "../program/syntax.js";
import { declared } from "./markers.js";
import { printerAt, spellAt } from "./stand-ins.js";

/** For a member that a symbol names. */
function keyExpressionOf({ facts: { key }, parent }: Member): string {
  return (key.kind === "symbol" && key.symbol && printerAt(parent).valueName(key.symbol)) || key.text;
}

export const UNDECLARED_KEY = "someKey";

/** A key that only an index signature covers. Nothing where no literal has its type. */
export function exampleKeyOf(keyType: Type): string | undefined {
  if (keyType.flags & TypeFlags.Number) return "9999";
  if (keyType.isTemplateLiteralType()) return keyType.texts.join("0");
  return keyType.flags & TypeFlags.String ? UNDECLARED_KEY : undefined;
}

/** The same as code. */
export function indexKeyOf(index: IndexSignature): string {
  const { keyType } = index.info;
  const example = exampleKeyOf(keyType);
  if (example !== undefined) return keyType.flags & TypeFlags.Number ? example : quote(example);
  return declared(index, "key", "key", () => spellAt(index, keyType, { fidelity: "exact" }));
}

/** What follows an object to get it. */
export function accessorOf(place: Keyed): string {
  if (place.kind === "IndexSignature") return `[${indexKeyOf(place)}]`;
  return place.facts.key.kind === "name" ? accessor(place.facts.key.text) : `[${keyExpressionOf(place)}]`;
}

/** As an object literal has it. */
export function literalKeyOf(place: Keyed): string {
  if (place.kind === "IndexSignature") return indexKeyOf(place).startsWith("‹") ? accessorOf(place) : indexKeyOf(place);
  return place.facts.key.kind === "name" ? propertyKey(place.facts.key.text) : accessorOf(place);
}

/** As a type, such as `Pick` takes. */
export function keyAsTypeOf(member: Member): string {
  const { key, nodes } = member.facts;
  if (key.kind !== "name") return `typeof ${keyExpressionOf(member)}`;
  const isNumber = String(Number(key.text)) === key.text && nodes[0]?.name?.kind !== SyntaxKind.StringLiteral;
  return isNumber && Number.isFinite(Number(key.text)) ? key.text : quote(key.text);
}
