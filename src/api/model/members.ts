import { ModifierFlags, SymbolFlags, SyntaxKind, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { isClosed } from "../program/is-closed.js";
import { hasModifier, isSame } from "../program/nodes.js";
import { canonicalType } from "../types/canonical-printer.js";
import { sees } from "./entry-points.js";
import { entryOf, type IndexSignature, type Member, newPlace, type Shape } from "./place.js";
import { itemOf, structureOf } from "./shapes.js";

export const membersOf = lazy((shape: Shape): Member[] => {
  const entry = entryOf(shape);
  return structureOf(shape)
    .properties.filter(({ symbol }) => sees(entry, symbol))
    .map((facts) => newPlace("Member", shape, { facts }));
});

export const indexSignaturesOf = lazy((shape: Shape): IndexSignature[] =>
  structureOf(shape).indexes.map((info) => newPlace("IndexSignature", shape, { info })),
);

/** The compiler gives `{ … } & Partial<T>` the index signature of `T`'s constraint, which an argument need not have. */
export function isInEveryInstance({ version: { types }, parent, info }: IndexSignature): boolean {
  const { type } = parent.part;
  const has = (part: Type): boolean =>
    types.isPlainObject(part) && types.structureOf(part).indexes.some(({ keyType }) => keyType === info.keyType);
  return !type.isIntersectionType() || type.getTypes().some(has);
}

export function memberNameOf({ facts: { key } }: Member): string {
  return key.kind === "name" ? key.text : `[${key.text}]`;
}

export function formOf({ facts }: Member): "method" | "accessor" | "property" {
  return facts.isMethod ? "method" : facts.symbol.flags & SymbolFlags.Accessor ? "accessor" : "property";
}

export function isAbstractMember({ facts }: Member): boolean {
  return hasModifier(facts.nodes[0], ModifierFlags.Abstract);
}

export function hasGetter({ facts }: Member): boolean {
  return (facts.symbol.flags & SymbolFlags.Accessor) !== SymbolFlags.SetAccessor;
}

export function hasSetter({ facts }: Member): boolean {
  return (facts.symbol.flags & SymbolFlags.SetAccessor) !== 0;
}

export function isInherited({ facts, parent: { part } }: Member): boolean {
  const own = part.type.isMappedType() ? undefined : part.type.getSymbol();
  const owner = own && facts.symbol.getParent();
  return owner !== undefined && own !== undefined && !isSame(owner, own);
}

/** Whether its shape has it from `Array` or `ReadonlyArray`. */
export function isOfList({ version, facts: { symbol } }: Member): boolean {
  const owner = version.fileOf(symbol) ? undefined : symbol.getParent();
  return owner?.name === "Array" || owner?.name === "ReadonlyArray";
}

/** What its setter takes, where the declaration says so: no type argument may stand in between. */
export const setterTypeOf = lazy((member: Member): Type | undefined => {
  const node = member.facts.nodes.find(({ kind }) => kind === SyntaxKind.SetAccessor)?.parameters?.[0]?.type;
  return node && !member.facts.isMapped && (isClosed(node) || (!isInherited(member) && itemOf(member.parent)))
    ? member.version.checker.getTypeFromTypeNode(node as never)
    : undefined;
});

export const keyTypeOf = lazy(({ version, info }: IndexSignature) => canonicalType(version, info.keyType));

export function coversName({ version: { checker }, info }: IndexSignature, name: string): boolean {
  if (info.keyType.flags & TypeFlags.String) return true;
  if (info.keyType.flags & TypeFlags.Number) return String(Number(name)) === name;
  return checker.isTypeAssignableTo(checker.getStringLiteralType(name), info.keyType);
}
