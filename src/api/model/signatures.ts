import { ModifierFlags, SyntaxKind, TypeFlags, TypePredicateKind } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { hasModifier } from "../program/nodes.js";
import { bare } from "../program/type-syntax.js";
import { withoutPaths } from "../types/display.js";
import { type Visibility, visibilityOf } from "../types/property-facts.js";
import { seesDeclaration } from "./entry-points.js";
import {
  entryOf,
  newPlace,
  type Parameter,
  type Predicate,
  type Result,
  type Shape,
  type Signature,
  type ThisParameter,
} from "./place.js";
import { isStatic, itemOf, structureOf } from "./shapes.js";
import { typeOf } from "./typed.js";

/** In characters. It only shortens messages. */
const MAX_DISPLAY = 160;

/** Its call signatures, then its construct signatures. */
export const signaturesOf = lazy((shape: Shape): Signature[] =>
  (["call", "construct"] as const).flatMap((invocation) =>
    structureOf(shape)
      [`${invocation}s`].filter(
        ({ signature: { declaration } }) => !declaration || seesDeclaration(entryOf(shape), declaration),
      )
      .map((facts, position) => newPlace("Signature", shape, { facts, invocation, position })),
  ),
);

/** The signatures of its kind in its shape, itself among them. */
export function overloadsOf({ parent, invocation }: Signature): Signature[] {
  return signaturesOf(parent).filter((each) => each.invocation === invocation);
}

export const isOverloaded = lazy((signature: Signature) => overloadsOf(signature).length > 1);

export function constructorVisibilityOf({ invocation, facts }: Signature): Visibility {
  return invocation === "construct" ? visibilityOf(facts.node) : "public";
}

export function isAbstractSignature({ facts }: Signature): boolean {
  return facts.signature.isAbstract || hasModifier(facts.node, ModifierFlags.Abstract);
}

/** A class's constructor takes the class's type parameters, and makes its instance. */
export function isOfClass({ invocation, parent }: Signature): boolean {
  return invocation === "construct" && isStatic(parent) && itemOf(parent)?.itemKind === "Class";
}

export const printSignature = lazy(
  ({ version, facts: { signature } }: Signature): string =>
    (signature.isAbstract ? "abstract " : "") + withoutPaths(version.checker.signatureToString(signature)),
);

export function displaySignature(signature: Signature): string {
  const text = printSignature(signature);
  return text.length > MAX_DISPLAY ? `${text.slice(0, MAX_DISPLAY - 1)}…` : text;
}

export const parametersOf = lazy((signature: Signature): Parameter[] =>
  signature.facts.parameters.map((facts, position) => newPlace("Parameter", signature, { facts, position })),
);

export const thisParameterOf = lazy((signature: Signature): ThisParameter | null => {
  const type = signature.facts.thisType;
  return type ? newPlace("ThisParameter", signature, { type }) : null;
});

export const resultOf = lazy((signature: Signature): Result | null =>
  isOfClass(signature) ? null : newPlace("Result", signature, {}),
);

export const predicateOf = lazy((signature: Signature): Predicate | null => {
  const { predicate } = signature.facts;
  return predicate ? newPlace("Predicate", signature, { predicate }) : null;
});

/** Nothing for a guard on `this`. */
export function guardedBy({ parent, predicate }: Predicate): Parameter | undefined {
  return parametersOf(parent)[predicate.parameterIndex ?? -1];
}

export function hasRest(signature: Signature): boolean {
  return signature.facts.parameters.at(-1)?.rest ?? false;
}

/** A rest parameter whose type is no array is judged as a whole list. */
export function isSpread(parameter: Parameter): boolean {
  const { rest, type } = parameter.facts;
  return rest && typeOf(parameter) === type && !(type.flags & TypeFlags.Any);
}

export function isOmittable(parameter: Parameter): boolean {
  return parameter.facts.optional || (parameter.facts.rest && !isSpread(parameter));
}

export function returnsThis({ facts }: Signature): boolean {
  return bare(facts.node?.type)?.kind === SyntaxKind.ThisType;
}

export function asserts({ predicate: { kind } }: Predicate): boolean {
  return kind === TypePredicateKind.AssertsThis || kind === TypePredicateKind.AssertsIdentifier;
}
