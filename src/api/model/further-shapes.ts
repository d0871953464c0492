import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { type Part, partsOf, type Step } from "../types/parts.js";
import { newPlace, type Shape, type Typed } from "./place.js";
import { shapesIn } from "./shapes.js";
import { typeOf, unionMembersOf } from "./typed.js";

/**
 * The object types that a place has through a constraint, as `options` has in `<T extends Options>(options: T)`, in an
 * exported or foreign union, or in the type arguments of what is compared by its members. The walk needs none of them,
 * so they are no children.
 */
export const furtherShapesIn = lazy((place: Typed): Shape[] => {
  const { version } = place;
  const known = shapesIn(place).map(({ part }) => part);
  const parts = [...known];
  const seen = new Set(parts.map(({ type }) => type));
  const add = (type: Type, route: readonly Step[]): void => {
    for (const part of partsOf(version, type, undefined)) {
      if (!seen.has(part.type) && seen.add(part.type)) parts.push({ ...part, route: [...route, ...part.route] });
    }
  };
  const union = typeOf(place);
  for (const variant of union.isUnionType() ? unionMembersOf(place) : [])
    add(variant, [{ kind: "variant", union, variant }]);
  for (const type of unionMembersOf(place).flatMap((each) => (each.isIntersectionType() ? each.getTypes() : each))) {
    const constraint = type.isTypeParameter() && version.checker.getBaseConstraintOfType(type);
    if (constraint) add(constraint, []);
  }
  for (const { type, route } of parts) {
    for (const name of version.types.namesOf(type)) {
      for (const [index, argument] of version.types.argumentsUnder(type, name).entries()) {
        add(argument, [...route, { kind: "argument", index, generic: name.symbol }]);
      }
    }
  }
  const toShape = (part: Part, index: number): Shape =>
    newPlace("Shape", place, { part, position: known.length + index });
  return parts.slice(known.length).map(toShape);
});

export function isFurther(shape: Shape): boolean {
  return shape.position >= shapesIn(shape.parent).length;
}

/** Those that its value may be, as opposed to those that it holds in a list, a promise or a type argument. */
export const apparentShapesOf = lazy((place: Typed): Shape[] => {
  const isWhole = ({ part }: Shape): boolean => part.route.every(({ kind }) => kind === "variant");
  const mayHaveMore = (typeOf(place).flags & (TypeFlags.UnionOrIntersection | TypeFlags.TypeParameter)) !== 0;
  return [...shapesIn(place), ...(mayHaveMore ? furtherShapesIn(place) : [])].filter(isWhole);
});
