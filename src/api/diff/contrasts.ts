// How a place's type differs from its counterpart's, for messages.
import type { Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { setterTypeOf } from "../model/members.js";
import type { Member, Signature, Typed, TypeParameter } from "../model/place.js";
import { displaySignature, printSignature } from "../model/signatures.js";
import { constraintOf, defaultOf } from "../model/type-parameters.js";
import { isOptional, selfOf, typeOf, unionMembersOf } from "../model/typed.js";
import { casesOf } from "../types/cases.js";
import { contrast, withParting } from "../types/contrast.js";
import { displayType, printType, shorten } from "../types/display.js";
import { type Held, typesInSignature } from "../types/parting.js";
import { canonicalAt, canonicalOf, constraintCanonicalOf, dotsOf, signatureCanonicalOf } from "./canonical.js";
import { counterpartOf } from "./pairing/counterpart.js";

export const displayOf = lazy((place: Typed): string => {
  const held = (each: Typed): Held => ({ version: each.version, type: typeOf(each) });
  const [other, isExpanded] = [counterpartOf(place), selfOf(place) !== undefined];
  if (other && dotsOf(other) !== dotsOf(place) && place.kind === "Parameter")
    return (place.facts.rest ? "..." : "") + displayType(place.version, place.facts.type);
  const text = other
    ? contrast(
        held(place),
        held(other),
        isExpanded,
        () => canonicalOf(place) !== canonicalOf(other) && isOptional(place) === isOptional(other),
      )
    : shorten(printType(place.version, typeOf(place), isExpanded));
  return isOptional(place) ? text.replace(/ \| undefined(?=$| \{| \/\*)/, "") : text;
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
  const theirs = new Map(other ? unmatchedOf(other).map((type) => [displayType(other.version, type), type]) : []);
  const texts = own.map((type) => {
    if (type === typeOf(place)) return displayOf(place);
    const [text, { version }] = [displayType(place.version, type), place];
    const namesake = theirs.get(text);
    return other && namesake
      ? contrast({ version, type }, { version: other.version, type: namesake }, false, () => true)
      : text;
  });
  // An intersection of two variants is kept by the compiler, though it has no values.
  return texts.some((text) => text !== "never") ? texts.filter((text) => text !== "never") : texts;
}

/** Where the counterpart differs and would read the same, what differs is shown. */
export function signatureDisplayOf(signature: Signature): string {
  const [other, text] = [counterpartOf(signature), displaySignature(signature)];
  if (!other || text !== displaySignature(other)) return text;
  const [own, theirs] = [printSignature(signature), printSignature(other)];
  if (own !== theirs) return shorten(own, theirs);
  if (signatureCanonicalOf(signature) === signatureCanonicalOf(other)) return text;
  const partsOf = ({ version, facts }: Signature): Held[] => typesInSignature(facts).map((type) => ({ version, type }));
  return withParting(text, partsOf(signature), partsOf(other));
}

const memberFormsOf = lazy((place: Typed): string[] => {
  place.version.types.ready(unionMembersOf(place));
  return unionMembersOf(place).map((type) => canonicalAt(place, type, { self: selfOf(place) }));
});

/** The members of its union that the counterpart lacks. */
export const unmatchedOf = lazy((place: Typed): Type[] => {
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
    ? contrast(
        { version, type },
        { version: other.version, type: theirs },
        false,
        () => canonicalAt(parameter, type) !== canonicalAt(other, theirs),
      )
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
    return !type ? [] : casesOf(type);
  };
  if (!constraintOf(parameter)) return ["unknown"];
  const other = counterpartOf(parameter);
  const theirs = new Set(other ? membersOf(other).map((type) => canonicalAt(other, type)) : []);
  return membersOf(parameter)
    .filter((type) => !theirs.has(canonicalAt(parameter, type)))
    .map((type) => displayType(parameter.version, type));
});
