// Canonical forms: texts that are equal only for equal types, in one version or across both.
import type { Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { setterTypeOf } from "../model/members.js";
import type { Base, Member, Place, Shape, Signature, Typed, TypeParameter } from "../model/place.js";
import { isClass, opaqueNameOf, shapeDiscriminantOf, shapesIn } from "../model/shapes.js";
import { isSpread } from "../model/signatures.js";
import { constraintOf, defaultOf, typeParametersAround } from "../model/type-parameters.js";
import { isOptional, selfOf, typeOf } from "../model/typed.js";
import { type CanonicalOptions, canonicalType, GAP } from "../types/canonical-printer.js";
import type { Scope } from "../types/type-printer.js";
import { narrowingOf } from "../usage/narrowing.js";
import { isAccepted } from "../usage/reach.js";
import { lookupsIn } from "./lookups.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { formOptionsAt, signatureFormOf } from "./pairing/numbering.js";
import { type Versions, versionsOf } from "./versions.js";

/** It grows as forms are asked for. */
export const placesWithGapsOf = lazy((_: Versions) => new Set<Place>());

/** What canonical forms call each type parameter around a place. */
export function labelsAt(place: Place): Scope {
  for (const parameter of typeParametersAround(place)) counterpartOf(parameter);
  return formOptionsAt(place).scope;
}

/** Of any type that is written at a place. */
export function canonicalAt(place: Place, type: Type, options: CanonicalOptions = {}): string {
  labelsAt(place);
  const form = canonicalType(place.version, type, { ...formOptionsAt(place), ...options });
  if (form.includes(GAP)) placesWithGapsOf(versionsOf(place.version)).add(place);
  return form;
}

/** Its shapes stand as `{…}`, where they are compared at places of their own. */
export const canonicalOf = lazy((place: Typed): string => {
  const lookups = lookupsIn(place);
  const described = [
    ...placeholdersFor(shapesIn(place)),
    ...lookups.map(({ type }, index) => ({ type, discriminant: `lookup ${index}` })),
  ];
  if (described.length === 0) return deepCanonicalOf(place);
  const picked = lookups.flatMap(({ keys, picked, shapes }) => {
    const options = { described: placeholdersFor(shapes) };
    return [...keys, ...picked].map((type) => canonicalAt(place, type, options));
  });
  const whole = canonicalAt(place, typeOf(place), { optional: isOptional(place), self: selfOf(place), described });
  return dotsOf(place) + [whole, ...picked].join("; ");
});

function placeholdersFor(shapes: readonly Shape[]): NonNullable<CanonicalOptions["described"]> {
  return shapes.filter(isDescribed).map((shape) => ({
    type: shape.part.type,
    discriminant: shape.part.route.at(-1)?.kind === "variant" ? shapeDiscriminantOf(shape) : undefined,
  }));
}

export const deepCanonicalOf = lazy(
  (place: Typed) =>
    dotsOf(place) + canonicalAt(place, typeOf(place), { optional: isOptional(place), self: selfOf(place) }),
);

/** `...args: Args` has the type of all the arguments, and `args: Args` or `...args: Args[]` that of one. */
export function dotsOf(place: Typed): string {
  return place.kind === "Parameter" && isSpread(place) ? "..." : "";
}

/** Whether a type parameter occurs in a place's type, at any depth. */
export function mentions(place: Typed, parameter: TypeParameter): boolean {
  const label = labelsAt(place).get(parameter.type.id);
  return label !== undefined && labelsIn(deepCanonicalOf(place)).includes(label);
}

/** The type parameters in a canonical form. */
export function labelsIn(form: string): string[] {
  return form.match(/\b[TS][\d.]*\d/g) ?? [];
}

export function assignedCanonicalOf(member: Member): string {
  const type = setterTypeOf(member);
  return type ? canonicalAt(member, type) : canonicalOf(member);
}

export function signatureCanonicalOf(signature: Signature): string {
  labelsAt(signature.parent);
  return signatureFormOf(signature);
}

export const baseCanonicalOf = lazy((base: Base) =>
  [base.type, ...base.passed].map((type) => canonicalAt(base, type)).join(" through "),
);

export const constraintCanonicalOf = lazy((parameter: TypeParameter): string => {
  const type = constraintOf(parameter);
  return type ? canonicalAt(parameter, type) : "unknown";
});

export const defaultCanonicalOf = lazy((parameter: TypeParameter): string | null => {
  const type = defaultOf(parameter);
  return type ? canonicalAt(parameter, type) : null;
});

/** Whether the other version has the same base, with the same type arguments. */
export function isKeptBase(base: Base): boolean {
  const other = counterpartOf(base);
  return other !== null && baseCanonicalOf(base) === baseCanonicalOf(other);
}

/**
 * Whether a shape's own places say how it differs, so that its parent's canonical form need not. That is so for what
 * is not exported, and for an exported type that takes the place of such, or gives way to it.
 */
export function isDescribed(shape: Shape): boolean {
  const { publicName, isForeign, route } = shape.part;
  const other = publicName && counterpartOf(shape);
  if (isForeign || (publicName && (!other || opaqueNameOf(other) !== "" || isClass(shape) || isClass(other)))) {
    return false;
  }
  // Users cannot write one side of an intersection alone.
  if (route.some(({ kind }) => kind === "extension") && isAccepted(shape.parent)) return false;
  const canNarrow = route.every(
    (step) => step.kind !== "variant" || narrowingOf(shape.version, step.union, step.variant) !== null,
  );
  return canNarrow || isAccepted(shape.parent);
}
