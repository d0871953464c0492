// Where a place is written. Instances of a generic, and copies of a file, give the same answers.

import { type NodeHandle, SymbolFlags, type Type } from "../../compiler/typescript.js";
import type { Version } from "../types/version.js";
import type { Keyed, Place, Shape, Signature } from "./place.js";
import { itemOf } from "./shapes.js";
import { selfOf } from "./typed.js";

export type Held = Keyed | Signature;

export function isHeld(place: Place): place is Held {
  return place.kind === "Member" || place.kind === "IndexSignature" || place.kind === "Signature";
}

function handlesOf(place: Held): readonly NodeHandle[] {
  if (place.kind === "Member") return place.facts.symbol.declarations;
  const handle = place.kind === "Signature" ? place.facts.signature.declaration : place.info.declaration;
  return handle ? [handle] : [];
}

function keyAt(version: Version, { path, index }: NodeHandle): string {
  const file = version.loaded.files.at(path);
  return `${file ? version.originalOf(file).path : path}:${index}`;
}

const isInPackage = ({ loaded }: Version, { path }: NodeHandle): boolean => loaded.files.at(path)?.dependency === null;

/** One that a mapped type makes up goes by its shape. */
export function heldKeyOf(place: Held): string {
  const handles = handlesOf(place);
  const name = place.kind === "Member" ? place.facts.symbol.name : place.kind === "Signature" ? place.invocation : "[]";
  return `${name} ${handles.length > 0 ? handles.map((each) => keyAt(place.version, each)) : shapeKeyOf(place.parent)}`;
}

/** Whether a dependency or the standard library declares it. */
export function isForeignHeld(place: Held): boolean {
  const handles = handlesOf(place);
  return handles.length > 0 && !handles.some((each) => isInPackage(place.version, each));
}

/** Whether it is an item as well, of the namespace that its function or class merges with. */
export function isOfNamespace(place: Held): boolean {
  const item = place.kind === "Member" && !(place.facts.symbol.flags & SymbolFlags.ClassMember) && itemOf(place.parent);
  return item ? (item.symbol.flags & SymbolFlags.Module) !== 0 : false;
}

/** Whether its shape has it from a base, an intersection or a mapped type. */
export function isBorrowed(place: Held): boolean {
  const owners = place.parent.part.type.getSymbol()?.declarations ?? [];
  const node = handlesOf(place)[0]?.resolve();
  return (
    node !== undefined &&
    !owners.some((owner) => isInPackage(place.version, owner) && [node, node.parent].includes(owner.resolve() as never))
  );
}

export function shapeKeyOf({ version, part }: Shape): string {
  return typeKeyOf(version, part.type);
}

function typeKeyOf(version: Version, type: Type): string {
  if (type.isIntersectionType()) return `(${type.getTypes().map((each) => typeKeyOf(version, each))})`;
  const symbol = type.isObjectType() ? type.getSymbol() : undefined;
  const [first] = symbol?.declarations ?? [];
  if (!symbol || !first) return "";
  const own = `${keyAt(version, first)} ${version.types.namesOf(type).at(-1)?.meaning}`;
  if (!type.isMappedType()) return own;
  // `Partial<A>` and `Partial<B>` have one declaration, and so have `Record<K, A>` and `Record<K, B>`.
  const { properties } = version.types.structureOf(type);
  const sources = properties.flatMap(({ symbol }) =>
    symbol.declarations.slice(0, 1).map((each) => keyAt(version, each)),
  );
  const isMadeUp = sources.length < Math.max(properties.length, 1);
  return `${own} {${isMadeUp && !isInPackage(version, first) ? type.id : [sources, properties.map(({ symbol }) => symbol.name)]}}`;
}

/** Whether it is an export's, other than the export that it lies in, or a dependency's or the library's. */
export function isWrittenElsewhere({ version, part, parent }: Shape): boolean {
  const symbol = part.type.isMappedType() ? undefined : part.type.getSymbol();
  if (part.isForeign || (symbol && version.fileOf(symbol)?.dependency)) return true;
  const self = part.route.length === 0 && parent.parent.kind === "Item" ? [parent.parent.symbol, selfOf(parent)] : [];
  const identities = self.map((symbol) => symbol && version.names.identityOf(symbol));
  return version.types.namesOf(part.type).some(({ symbol, meaning }) => {
    if (version.fileOf(symbol)?.dependency) return true;
    return !identities.includes(version.names.identityOf(symbol)) && version.names.isExported(symbol, meaning);
  });
}
