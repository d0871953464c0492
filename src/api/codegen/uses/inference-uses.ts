// Code that turns on what the compiler picks by itself: an overload, a type argument, or the types of a callback.
import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import { mentions } from "../../diff/canonical.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { typeNodeOf } from "../../model/declarations.js";
import {
  ancestorsOf,
  type Parameter,
  type Place,
  type Signature,
  type Typed,
  type TypeParameter,
} from "../../model/place.js";
import { isOmittable, isSpread, overloadsOf, parametersOf, resultOf } from "../../model/signatures.js";
import { typeParametersOfCall } from "../../model/type-parameters.js";
import { typeOf, unionMembersOf } from "../../model/typed.js";
import { literalText } from "../../program/literal-text.js";
import { sortOf } from "../../types/variants.js";
import { readerOf } from "../access-code.js";
import { argumentsWith, callbackBody, callExpression, fillersFor, keepsTypeParameters } from "../calls.js";
import { controlled, declared, later, localName, marker } from "../markers.js";
import { spell } from "../spelling.js";
import { contextAt, standInOf } from "../stand-ins.js";
import { expectedOf, sampleOf } from "../values.js";

/** For a new overload with a literal parameter: a call with that literal, which expects what a later overload gave before. */
export function takenCallOf(signature: Signature): string | null {
  if (counterpartOf(signature)) return null;
  const followers = overloadsOf(signature).slice(signature.position + 1);
  for (const parameter of followers.length > 0 ? parametersOf(signature) : []) {
    const [literal] = unionMembersOf(parameter);
    if (!literal?.isLiteralType() || !(literal.flags & (TypeFlags.StringLiteral | TypeFlags.NumberLiteral))) continue;
    const primitive = typeof literal.value === "string" ? TypeFlags.String : TypeFlags.Number;
    const takesAll = (each: Signature): boolean => {
      const own = parametersOf(each)[parameter.position];
      return own !== undefined && unionMembersOf(own).some(({ flags }) => flags & primitive);
    };
    const before = followers.flatMap((each) => counterpartOf(each) ?? []).find(takesAll);
    const [callee, result] = before ? [readerOf(before.parent), resultOf(before)] : [];
    if (!before || !callee || !result) continue;
    const args = fillersFor(before, parameter.position).with(parameter.position, literalText(literal.value));
    const code = `const ${localName(signature, "result")}: ${expectedOf(result)} = ${callExpression({ signature: before, callee, args })};`;
    return controlled(before, code, "call", () => `void ${callee};`);
  }
  return null;
}

export function hasNoInfer(parameter: Parameter): boolean {
  return /\bNoInfer\s*</.test(typeNodeOf(parameter)?.getText() ?? "");
}

/** A call that leaves the type arguments to this parameter: the other arguments are of narrower types. */
export function callInferringFrom(parameter: Parameter): string | null {
  const signature = parameter.parent;
  const [callee, own] = [readerOf(signature.parent), typeParametersOfCall(signature)];
  if (callee === null || own.length === 0) return null;
  const context = contextAt(parameter);
  const narrower = own
    .filter((each) => mentions(parameter, each))
    .map((each) => [each.type.id, `(${standInOf(each)} & { narrower: true })`] as const);
  const args = parametersOf(signature)
    .filter((each) => !isOmittable(each) || each.position <= parameter.position)
    .map((each) => {
      const scope = each === parameter ? context.scope : new Map([...context.scope, ...narrower]);
      const type = (): string => spell({ ...contextAt(each), scope }, typeOf(each), { fidelity: "subtype" });
      const value = declared(each, `inferring from ${parameter.position}`, each.facts.name, type);
      return isSpread(each) ? `...${value}` : value;
    });
  const inferring = callExpression({ signature, callee, args, typeArguments: [] });
  // With no other argument to infer from, the call still compiles, and its result has `unknown`.
  const options = [`${inferring};`, sameResult(parameter, callExpression({ signature, callee, args }), inferring)];
  const code = marker(parameter, "inferring", "code", () => ({ kind: "choice", group: "inference", options }));
  return controlled(signature, code, "call", () => `void ${callee};`);
}

/** A result that is annotated would guide inference, so it is compared afterwards. */
export function sameResult(place: Place, explicitCall: string, implicitCall: string): string {
  const [explicit, implicit, same] = ["explicit", "implicit", "same"].map((name) => localName(place, name));
  return `const ${explicit} = ${explicitCall};\nconst ${implicit} = ${implicitCall};\nconst ${same}: typeof ${explicit} = ${implicit};`;
}

/** Whether a place has ceased to name one of a signature's type parameters. */
function ceasesToTell(place: Typed, signature: Signature): boolean {
  const other = counterpartOf(place);
  const isLost = (own: TypeParameter): boolean => {
    const theirs = counterpartOf(own);
    return other !== null && mentions(place, own) && !(theirs && mentions(other, theirs));
  };
  return typeParametersOfCall(signature).some(isLost);
}

/**
 * Explicit type arguments hide that a parameter, or a part of one, no longer tells one. So a variation of the `usual` call
 * leaves them out.
 */
export function orRelianceOnInference(place: Typed, usual: string): string {
  const parameter = [place, ...ancestorsOf(place)]
    .filter((each) => each.kind === "Parameter")
    .find((each) => ceasesToTell(place, each.parent) && ceasesToTell(each, each.parent));
  const callee = parameter ? readerOf(parameter.parent.parent) : null;
  if (!parameter || callee === null) return usual;
  const relying = later(parameter, "call relying on inference", () => {
    const signature = parameter.parent;
    const args = argumentsWith(parameter, sampleOf(parameter));
    const call = (typeArguments?: string[]): string => callExpression({ signature, callee, args, typeArguments });
    const given = keepsTypeParameters(signature) ? typeParametersOfCall(signature).map(standInOf) : undefined;
    return sameResult(parameter, call(given), call([]));
  });
  return marker(place, "inference", "code", () => ({ kind: "choice", group: "inference", options: [usual, relying] }));
}

/**
 * A declared function fits `Function`, or a union with other functions. One that is written in place gets no types for
 * its parameters from those, so a variation hands over such a one.
 */
export function orUnannotatedCallback(place: Typed, usual: string): string {
  const functionsAt = (each: Typed | null): Type[] =>
    (each ? unionMembersOf(each) : []).filter((type) => sortOf((each as Typed).version, type) === "function");
  const [only, second] = functionsAt(place);
  const takesArguments = only && !second && only.getCallSignatures()[0]?.parameters.length;
  if (!takesArguments || functionsAt(counterpartOf(place)).length === 1) return usual;
  const options = [usual, `(argument) => ${callbackBody("void argument;")}`];
  return marker(place, "unannotated", "code", () => ({ kind: "choice", group: "unannotated", options }));
}
