import { CheckFlags, type InterfaceType, type NodeHandle, type Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { identityOf, isSame, keyOfHandle } from "../program/nodes.js";
import { canonicalName, isOpaque } from "../types/type-names.js";
import { type Base, type Member, newPlace, type Shape } from "./place.js";
import { isStatic, itemOf, shapesIn } from "./shapes.js";
import { definitionOf, selfOf } from "./typed.js";

/** The exported and foreign types that it extends or intersects, at any distance. */
export const basesOf = lazy((shape: Shape): Base[] => {
  const { version } = shape;
  const symbol = isStatic(shape) ? shape.part.type.getSymbol() : undefined;
  const root = symbol ? version.types.declaredType(symbol) : shape.part.type;
  const bases = new Map<string, Base>();
  const seen = new Set<number>();
  const pending: [Type, boolean, Type[]][] = [[root, true, []]];
  for (const [type, isDirect, passed] of pending) {
    if (seen.has(type.id)) continue;
    seen.add(type.id);
    const self = type === root ? selfOf(shape.parent) : undefined;
    const name = version.types
      .namesOf(type)
      .find((each) => isOpaque(version, each) && !(self && isSame(each.symbol, self)));
    const base = name && newPlace("Base", shape, { type, name, isDirect, passed });
    if (base && !bases.has(baseNameOf(base))) bases.set(baseNameOf(base), base);
    const declared = type.isTypeReference() ? (type.getTarget() as InterfaceType) : type;
    const inherited = declared.isClassOrInterface() ? (declared.getBaseTypes() ?? []) : [];
    const onward = declared === type ? passed : [...passed, ...version.types.argumentsOf(type)];
    for (const each of type.isIntersectionType() ? type.getTypes() : inherited) {
      pending.push([each, isDirect && (!base || type === root), onward]);
    }
  }
  return [...bases.values()];
});

/** What it is called in any version. */
export const baseNameOf = lazy(({ version, name }: Base) => canonicalName(version, name.symbol, name.meaning));

/** For a class's static side, the bases of its instance. That is where a change of base is reported. */
export function instanceBasesOf(shape: Shape): Base[] {
  const item = isStatic(shape) ? itemOf(shape) : undefined;
  const definition = item && definitionOf(item);
  const [instance] = definition ? shapesIn(definition) : [];
  return instance ? basesOf(instance) : [];
}

/** The declarations of its members. */
const providedBy = lazy((base: Base): ReadonlySet<string> => {
  const type = isStatic(base.parent) ? base.version.types.typeOf(base.name.symbol) : base.type;
  return new Set(
    type.getProperties().flatMap((each) => [identityOf(each), ...each.declarations.slice(1).map(keyOfHandle)]),
  );
});

/** The `user` that is written out in `Request & { user: User }`, where `Request` has one too. Empty for any other member. */
export const redeclarationsOf = lazy(({ parent, facts: { symbol } }: Member): readonly NodeHandle[] => {
  if (symbol.declarations.length < 2) return [];
  const own = symbol.declarations.filter(
    (each) => !basesOf(parent).some((base) => providedBy(base).has(keyOfHandle(each))),
  );
  return own.length < symbol.declarations.length ? own : [];
});

/** The parts of its intersection that each have it, as `Call` and `Required<Call>` do. Empty unless they are several. */
export const partsJoinedIn = lazy(({ version, parent, facts: { symbol } }: Member): Type[] => {
  const { type } = parent.part;
  if (!(symbol.checkFlags & CheckFlags.Synthetic) || !type.isIntersectionType()) return [];
  const hasIt = (part: Type): boolean =>
    version.types.structureOf(part).properties.some((each) => each.symbol.escapedName === symbol.escapedName);
  const parts = type.getTypes().filter(hasIt);
  return parts.length > 1 ? parts : [];
});

export function provides(base: Base, member: Member): boolean {
  if (redeclarationsOf(member).length > 0) return false;
  return providedBy(base).has(identityOf(member.facts.symbol)) || partsJoinedIn(member).includes(base.type);
}

/** The bases that a member comes from, the nearest first. */
export function sourcesOf(member: Member): Base[] {
  return basesOf(member.parent).filter((base) => provides(base, member));
}
