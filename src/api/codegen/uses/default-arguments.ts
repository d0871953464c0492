// The arguments of a call that leaves a type parameter to its default.
import { mentions } from "../../diff/canonical.js";
import { membersOf } from "../../model/members.js";
import { valueNameOf } from "../../model/names.js";
import type { Shape, Signature, Typed, TypeParameter } from "../../model/place.js";
import { shapesIn } from "../../model/shapes.js";
import { isOmittable, parametersOf, resultOf, signaturesOf } from "../../model/signatures.js";
import { typeOf } from "../../model/typed.js";
import { helperFrom } from "../argument-helpers.js";
import { callbackBody } from "../calls.js";
import { literalKeyOf } from "../keys.js";
import { declared, localName } from "../markers.js";
import { spell } from "../spelling.js";
import type { Fidelity } from "../spelling-context.js";
import { contextAt } from "../stand-ins.js";
import { argumentOf, bystanderOf } from "../values.js";
import { orReadingKeys } from "./key-uses.js";

/**
 * A callback that is handed the type parameter is left unannotated, and uses what it gets, since a declared one would
 * have the argument inferred from it. It is passed even if it is optional, or a member of an options object.
 */
export function argumentsRelyingOn(parameter: TypeParameter, signature: Signature, fallback: string): string[] {
  const hasIt = (place: Typed): boolean => mentions(place, parameter);
  const spelled = (place: Typed, fidelity: Fidelity): string => {
    const scope = new Map(contextAt(place).scope).set(parameter.type.id, fallback);
    return spell({ ...contextAt(place), scope }, typeOf(place), { fidelity, minimal: true });
  };
  const declaredAt = (place: Typed): string =>
    declared(place, `default ${parameter.id}`, valueNameOf(place), () => spelled(place, "subtype"));

  const callbackFor = (shape: Shape): string | undefined => {
    const [only, second] = signaturesOf(shape);
    const parameters = only?.invocation === "call" && !second ? parametersOf(only) : [];
    const taker = parameters.find(hasIt);
    if (!only || !taker) return undefined;
    const names = parameters.slice(0, taker.position + 1).map((each) => localName(each, each.facts.name));
    const use =
      fallback === "any" && typeOf(taker) === parameter.type
        ? `void ${names.at(-1)}.anything;`
        : `const ${localName(taker, "received")}: ${spelled(taker, "supertype")} = ${names.at(-1)};`;
    const body = orReadingKeys(parameter, `${helperFrom(taker, parameter)}(${names.at(-1)})`, use);
    return `(${names.join(", ")}) => ${callbackBody(body, only)}`;
  };
  const optionsFor = (shape: Shape): string | undefined => {
    const members = shape.part.isForeign ? [] : membersOf(shape);
    const written = members.map((each) => (hasIt(each) ? firstOf(each, callbackFor) : undefined));
    if (!written.some(Boolean)) return undefined;
    const entries = members.flatMap((each, index) =>
      written[index] || !each.facts.optional ? `${literalKeyOf(each)}: ${written[index] ?? declaredAt(each)}` : [],
    );
    return `{ ${entries.join(", ")} }`;
  };

  const parameters = parametersOf(signature);
  const written = parameters.map((each) =>
    hasIt(each) ? firstOf(each, (shape) => callbackFor(shape) ?? optionsFor(shape)) : undefined,
  );
  const last = parameters.findLastIndex((each, index) => written[index] || !isOmittable(each));
  return parameters
    .slice(0, last + 1)
    .map(
      (each, index) =>
        written[index] ?? (hasIt(each) && !each.facts.rest ? declaredAt(each) : bystanderOf(each, argumentOf(each))),
    );
}

/** Whether every call has an argument to infer it from. A callback that is only handed it tells nothing. */
export function isInferred(parameter: TypeParameter, signature: Signature): boolean {
  const isOnlyHandedIt = (shape: Shape): boolean => {
    const [only, second] = signaturesOf(shape);
    const result = only && !second ? resultOf(only) : null;
    return shape.part.route.length === 0 && result !== null && !mentions(result, parameter);
  };
  return parametersOf(signature).some(
    (each) => !isOmittable(each) && mentions(each, parameter) && !shapesIn(each).some(isOnlyHandedIt),
  );
}

/** What `write` makes of the first alternative of a place's type that it has a way to write. */
function firstOf(place: Typed, write: (shape: Shape) => string | undefined): string | undefined {
  return shapesIn(place)
    .filter(({ part }) => part.route.every(({ kind }) => kind === "variant"))
    .map(write)
    .find(Boolean);
}
