// How a place's type differs from its counterpart's, for messages.
import type { Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { setterTypeOf } from "../model/members.js";
import type { Member, Typed, TypeParameter } from "../model/place.js";
import { constraintOf, defaultOf } from "../model/type-parameters.js";
import { isOptional, selfOf, typeOf, unionMembersOf } from "../model/typed.js";
import { contrast, type Held } from "../types/contrast.js";
import { displayType, printType, shorten } from "../types/display.js";
import { canonicalAt, canonicalOf, constraintCanonicalOf } from "./canonical.js";
import { counterpartOf } from "./pairing/counterpart.js";

export const displayOf = lazy((place: Typed): string => {
  const held = (each: Typed): Held => ({ version: each.version, type: typeOf(each) });
  const [other, isExpanded] = [counterpartOf(place), selfOf(place) !== undefined];
  const text = other
    ? contrast(held(place), held(other), isExpanded)
    : shorten(printType(place.version, typeOf(place), isExpanded));
  return isOptional(place) ? text.replace(/ \| undefined(?=$| \{)/, "") : text;
});

export function assignedDisplayOf(member: Member): string {
  const type = setterTypeOf(member);
  return type ? displayType(member.version, type) : displayOf(member);
}

/** Two types that differ as wholes, and in none of their members, each count as one. */
export function onlyHereOf(place: Typed): string[] {
  const other = counterpartOf(place);
  const isSingle = (each: Typed): boolean => unionMembersOf(each).length === 1 && !isOptional(each);
  // The forms of the members go to any depth, which two types that are no unions are spared.
  if (other && isSingle(place) && isSingle(other) && canonicalOf(place) !== canonicalOf(other))
    return [displayOf(place)];
  const own = unmatchedOf(place);
  const differsAsWhole = other && own.length === 0 && unmatchedOf(other).length === 0;
  if (differsAsWhole && isOptional(place) === isOptional(other) && canonicalOf(place) !== canonicalOf(other)) {
    return [displayOf(place)];
  }
  return own.map((type) => (type === typeOf(place) ? displayOf(place) : displayType(place.version, type)));
}

const memberFormsOf = lazy((place: Typed): string[] => {
  place.version.types.ready(unionMembersOf(place));
  return unionMembersOf(place).map((type) => canonicalAt(place, type, { self: selfOf(place) }));
});

const unmatchedOf = lazy((place: Typed): Type[] => {
  const other = counterpartOf(place);
  const theirs = new Set(other ? memberFormsOf(other) : []);
  if (other && isOptional(other)) theirs.add("undefined");
  // A union holds `boolean` as its two literals.
  if (theirs.has("boolean")) theirs.add("true").add("false");
  if (theirs.has("true") && theirs.has("false")) theirs.add("boolean");
  return unionMembersOf(place).filter((_, index) => !theirs.has(memberFormsOf(place)[index] as string));
});

export function constraintDisplayOf(parameter: TypeParameter): string {
  return boundDisplay(parameter, constraintOf) ?? "unknown";
}

export function defaultDisplayOf(parameter: TypeParameter): string | null {
  return boundDisplay(parameter, defaultOf);
}

function boundDisplay(parameter: TypeParameter, pick: (each: TypeParameter) => Type | undefined): string | null {
  const [{ version }, other] = [parameter, counterpartOf(parameter)];
  const [type, theirs] = [pick(parameter), other && pick(other)];
  if (!type) return null;
  return other && theirs
    ? contrast({ version, type }, { version: other.version, type: theirs }, false)
    : displayType(version, type);
}

export function constraintOnlyHereOf(parameter: TypeParameter): string[] {
  const [other, own] = [counterpartOf(parameter), unmatchedInConstraint(parameter)];
  const differsAsWhole =
    other &&
    own.length + unmatchedInConstraint(other).length === 0 &&
    constraintCanonicalOf(parameter) !== constraintCanonicalOf(other);
  return differsAsWhole ? [constraintDisplayOf(parameter)] : own;
}

const unmatchedInConstraint = lazy((parameter: TypeParameter): string[] => {
  const membersOf = (each: TypeParameter): readonly Type[] => {
    const type = constraintOf(each);
    return !type ? [] : type.isUnionType() ? type.getTypes() : [type];
  };
  if (!constraintOf(parameter)) return ["unknown"];
  const other = counterpartOf(parameter);
  const theirs = new Set(other ? membersOf(other).map((type) => canonicalAt(other, type)) : []);
  return membersOf(parameter)
    .filter((type) => !theirs.has(canonicalAt(parameter, type)))
    .map((type) => displayType(parameter.version, type));
});
