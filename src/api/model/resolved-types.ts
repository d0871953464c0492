// The lists of types that a place or a type holds. A list with one element at most is still a list, to be paired.
import { ElementFlags, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { operandsOf } from "../types/type-node.js";
import type { Version } from "../types/version.js";
import { numbered } from "./numbered.js";
import { type Base, newPlace, type Place, type ResolvedType, type Typed, type TypeParameter } from "./place.js";
import { typeKindOf, typeLabelOf } from "./type-facts.js";
import { constraintOf, defaultOf } from "./type-parameters.js";
import { isOptional, typeOf } from "./typed.js";

type Held = Pick<ResolvedType, "type"> & Partial<Pick<ResolvedType, "omitsUndefined" | "arity">>;
type List<Holder> = (holder: Holder) => ResolvedType[];

/** Where order means nothing, a type pairs with one of the same kind and name. */
function list<Holder extends Place>(
  name: string,
  pairing: "ordered" | "unordered",
  read: (holder: Holder) => readonly Held[],
): List<Holder> {
  const listedBy: List<Holder> = lazy((holder: Holder) => {
    const [held, distinct] = [read(holder), numbered()];
    holder.version.types.ready(held.map(({ type }) => type));
    return held.map(({ type, omitsUndefined = false, arity = "required" }) => {
      const step = distinct(pairing === "ordered" ? name : `${name} ${typeLabelOf(holder.version, type)}`);
      return newPlace("Type", holder, { type, omitsUndefined, arity, step, listedBy });
    });
  });
  return listedBy;
}

const held = (types: readonly (Type | undefined)[]): Held[] => types.flatMap((type) => (type ? { type } : []));

export const resolvedTypesOf = list("type", "ordered", (place: Typed | Base) =>
  place.kind === "Base"
    ? held([place.type])
    : [isOptional(place) ? required(place.version, typeOf(place)) : { type: typeOf(place) }],
);

export const constraintTypesOf = list("constraint", "ordered", (each: TypeParameter) => held([constraintOf(each)]));

export const defaultTypesOf = list("default", "ordered", (each: TypeParameter) => held([defaultOf(each)]));

export const typeMembersOf = list("member", "unordered", (place: ResolvedType) => held(membersIn(place)));

export const alternativesOf = list("alternative", "unordered", (place: ResolvedType) =>
  held(flatten(place, (type) => type)),
);

export const widestAlternativesOf = list("widest", "unordered", (place: ResolvedType) =>
  held(
    flatten(place, (type) => {
      const isOpen = type.flags & (TypeFlags.Instantiable | TypeFlags.Intersection) && !type.isTemplateLiteralType();
      return (isOpen && place.version.checker.getBaseConstraintOfType(type)) || type;
    }),
  ),
);

export const typeArgumentsOf = list("argument", "ordered", ({ version: { types }, type }: ResolvedType) => {
  const name = types.namesOf(type).at(-1);
  return held(name && !type.isTupleType() ? types.argumentsUnder(type, name) : []);
});

export const elementsOf = list("element", "ordered", ({ version, type }: ResolvedType) => {
  const node = version.types.nodeOf(type);
  if (node.kind !== "tuple") return held([node.kind === "array" ? node.element : undefined]);
  return node.elements.map((element, index): Held => {
    const flags = node.flags[index] ?? ElementFlags.Required;
    if (flags & ElementFlags.Optional) return { ...required(version, element), arity: "optional" };
    return { type: element, arity: flags & ElementFlags.Variable ? "rest" : "required" };
  });
});

export const awaitedTypesOf = list("awaited", "ordered", ({ version: { types }, type }: ResolvedType) =>
  held(types.isPromise(type) ? types.argumentsOf(type).slice(0, 1) : []),
);

export const typeOperandsOf = lazy((place: ResolvedType): ResolvedType[] => {
  const kind = typeKindOf(place.version, place.type);
  if (kind === "union" || kind === "intersection") return typeMembersOf(place);
  if (kind === "array" || kind === "tuple") return elementsOf(place);
  return kind === "object_type" || kind === "function" ? typeArgumentsOf(place) : computedOperandsOf(place);
});

const computedOperandsOf = list("operand", "ordered", ({ version, type }: ResolvedType) =>
  held(type.flags & TypeFlags.EnumLike ? [] : operandsOf(version.types.nodeOf(type))),
);

/** Without the `undefined` that being optional has added. */
function required(version: Version, type: Type): Held {
  const [only, second] = type.isUnionType() ? membersIn({ version, type, omitsUndefined: true }) : [];
  return only && !second ? { type: only } : { type, omitsUndefined: only !== undefined };
}

function membersIn({
  version,
  type,
  omitsUndefined,
}: Pick<ResolvedType, "version" | "type" | "omitsUndefined">): Type[] {
  const node = version.types.nodeOf(type);
  if (node.kind !== "union" && node.kind !== "intersection") return [];
  return withBoolean(
    version,
    node.members.filter(({ flags }) => !(omitsUndefined && flags & TypeFlags.Undefined)),
  );
}

function flatten({ version, type, omitsUndefined }: ResolvedType, replace: (type: Type) => Type): Type[] {
  const split = (each: Type): readonly Type[] => (each.isUnionType() ? each.getTypes() : [each]);
  const all = split(type).filter(({ flags }) => !(omitsUndefined && flags & TypeFlags.Undefined));
  return withBoolean(version, [...new Set(all.flatMap((each) => split(replace(each))))]);
}

/** A union holds `boolean` as its two literals. */
function withBoolean({ checker }: Version, types: Type[]): Type[] {
  const [first, second] = types.filter(({ flags }) => flags & TypeFlags.BooleanLiteral);
  return second
    ? types.filter((type) => type !== second).map((type) => (type === first ? checker.getBooleanType() : type))
    : types;
}
