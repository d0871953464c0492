// What users do with the values of a type argument, given what they do with the generic.
import { type TsSymbol, TypeFlags } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { identityOf } from "../program/nodes.js";
import type { SignatureFacts } from "../types/signature-facts.js";
import type { Version } from "../types/version.js";
import { mentionsIn } from "./mentions.js";
import { rolesOf } from "./roles.js";

export interface Argument {
  generic: TsSymbol;
  index: number;
}

/** Whether a value of the generic holds values of the argument, as a `Set<T>` does. */
export function isHeld(version: Version, { generic, index }: Argument): boolean {
  const { along, against } = mentionsIn(version).flowOf(generic, index);
  return along || !against;
}

/**
 * Whether users who get a value of the generic hand it values of the argument. Many that hold their argument also take
 * it somewhere, as in `has(value)`, so such a one needs a method that is only there to take it, as `next(value): void` is.
 */
export function isSent(version: Version, argument: Argument): boolean {
  if (!mentionsIn(version).flowOf(argument.generic, argument.index).against) return false;
  const key = `${identityOf(argument.generic)} ${argument.index}`;
  return !isHeld(version, argument) || remember(intakesIn(version), key, () => hasIntake(version, argument));
}

/** Whether users who hand over a value of the generic have written the code that gets values of the argument. */
export function isHeard(version: Version, argument: Argument): boolean {
  return isSent(version, argument) && (!isHeld(version, argument) || rolesOf(version).isImplemented(argument.generic));
}

/** Whether users hand over a value of the generic as an array literal. */
export function takesList(version: Version, { generic, index }: Argument): boolean {
  return index === 0 && ["Iterable", "ArrayLike"].includes(generic.name) && version.originOf(generic) === "library";
}

const intakesIn = lazy((_: Version) => new Map<string, boolean>());

function hasIntake({ types, compiler }: Version, { generic, index }: Argument): boolean {
  const [declared, parameter] = [types.declaredType(generic), types.typeParametersOf(generic)[index]];
  if (!declared.isObjectType() && !declared.isIntersectionType()) return false;
  const members = types
    .structureOf(declared)
    .properties.filter((each) => !each.optional && each.visibility === "public");
  const objects = types.typesOf(members.map(({ symbol }) => symbol)).filter((each) => types.isPlainObject(each));
  const functions = objects.filter((each) => !each.isTypeReference());
  const calls = compiler.batch(functions.map((each) => types.askStructureOf(each))).flatMap(({ calls }) => calls);
  const taking = calls.filter(({ signature }) => signature.parameters.length > 0);
  compiler.batch(taking.map((call) => call.askAll()));
  const givesNothing = ({ returnType }: SignatureFacts): boolean =>
    (((types.isPromise(returnType) && types.argumentsOf(returnType)[0]) || returnType).flags & TypeFlags.Void) !== 0;
  return taking.some((call) => givesNothing(call) && call.parameters.some(({ type }) => type === parameter));
}
