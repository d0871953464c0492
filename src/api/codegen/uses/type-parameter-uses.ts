import type { Type } from "../../../compiler/typescript.js";
import { constraintCanonicalOf, defaultCanonicalOf, labelsIn, mentions } from "../../diff/canonical.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import type { Item, TypeParameter } from "../../model/place.js";
import { resultOf } from "../../model/signatures.js";
import { constraintOf, defaultOf, typeParametersOf } from "../../model/type-parameters.js";
import { definitionOf, typeOf } from "../../model/typed.js";
import { angled } from "../../program/syntax.js";
import { isAccepted, isProduced } from "../../usage/reach.js";
import { isSent } from "../../usage/type-arguments.js";
import { readerOf } from "../access-code.js";
import { argumentHelper, helperFrom } from "../argument-helpers.js";
import { callExpression } from "../calls.js";
import { demandingTypeOf } from "../demanding-type.js";
import { declared, later, localName, marker } from "../markers.js";
import { type Aspect, samplesMarker } from "../offers.js";
import { typeReferenceTo } from "../references.js";
import { spell } from "../spelling.js";
import { contextAt, spellAt, standInOf, uncircled } from "../stand-ins.js";
import { argumentsRelyingOn, isInferred } from "./default-arguments.js";
import { sameResult } from "./inference-uses.js";
import { orReadingKeys } from "./key-uses.js";
import { callWithTypeArguments } from "./signature-uses.js";

const CONSTRAINT: Aspect<TypeParameter> = {
  name: "constraint",
  typeOf: constraintOf,
  canonicalOf: constraintCanonicalOf,
};
const DEFAULT: Aspect<TypeParameter> = { name: "default", typeOf: defaultOf, canonicalOf: defaultCanonicalOf };

const instantiation = (item: Item, typeArguments: readonly string[]): string =>
  typeReferenceTo(item) + angled(typeArguments);

/** A statement that gives it `own` as its argument, or none. Those after it that have a default are left out, unless it is gone. */
export function useWith(parameter: TypeParameter, own: string | undefined): string {
  const { parent, position, type } = parameter;
  const givesAll = own !== undefined && !counterpartOf(parameter);
  const needed = typeParametersOf(parent).filter((each) => givesAll || each.position <= position || !defaultOf(each));
  const typeArguments = needed.flatMap((each) => (each === parameter ? (own ?? []) : standInOf(each)));
  if (parent.kind === "Item") return `type ${localName(parameter, "Used")} = ${instantiation(parent, typeArguments)};`;
  const scope = new Map(contextAt(parameter).scope).set(type.id, own ?? standInOf(parameter));
  return callWithTypeArguments(parent, typeArguments, scope, `${position} ${own}`);
}

/** A call that gives no type argument is never short of one, and shows a lost default only in what it infers. */
export function useWithout(parameter: TypeParameter): string {
  const givesNone = parameter.parent.kind === "Signature" && parameter.position === 0;
  return (givesNone ? defaultUseOf(parameter) : null) ?? useWith(parameter, undefined);
}

/** A statement that gives it the widest argument that its constraint allows. */
export function useAtConstraintOf(parameter: TypeParameter): string {
  const [constraint, context] = [constraintOf(parameter), contextAt(parameter)];
  const widest = marker(parameter, "widest", "Widest", (own) => {
    const scope = new Map(context.scope).set(parameter.type.id, own);
    const spelled = (fidelity: "exact" | "subtype"): string =>
      constraint ? uncircled(parameter, spell({ ...context, scope }, constraint, { fidelity }), own) : "unknown";
    const whole = spelled("subtype");
    const demanding = (constraint && demandingTypeOf({ ...context, scope }, constraint)) ?? whole;
    const options = [whole, spelled("exact"), demanding, ...(whole.includes(own) ? [standInOf(parameter)] : [])];
    return { kind: "standIn", options: [...new Set(options)] };
  });
  // The keys of the usual stand-in are all strings, and it is an object.
  const form = constraintCanonicalOf(parameter);
  const types = [
    ...(form.includes("keyof ") ? ["{ 0: string; name: string }", "string[]"] : []),
    ...(/^[TS][\d.]*\d$/.test(form) ? ["string"] : []),
  ];
  const focus = (): string => widest + (constraint ? spell(context, constraint, { fidelity: "exact" }) : "");
  return (
    useWith(parameter, widest) +
    samplesMarker(parameter, CONSTRAINT) +
    marker(parameter, "hard cases", "", () => ({
      kind: "samples",
      offer: () => ({ focus: focus(), typesFor: () => types }),
    }))
  );
}

/** Statements that rely on its default. */
export function defaultUseOf(parameter: TypeParameter): string | null {
  const [{ parent }, type] = [parameter, defaultOf(parameter)];
  const isUsed = type && (parent.kind === "Item" || isProduced(parent.parent));
  return isUsed
    ? later(parameter, "default", () => defaultUse(parameter, type) + samplesMarker(parameter, DEFAULT))
    : null;
}

function defaultUse(parameter: TypeParameter, type: Type): string {
  const { parent } = parameter;
  const before = typeParametersOf(parent).slice(0, parameter.position).map(standInOf);
  const written = spellAt(parameter, type, { fidelity: "exact" });
  const given = [...before, written];
  if (parent.kind === "Signature") {
    const args = argumentsRelyingOn(parameter, parent, written);
    const call = (typeArguments: string[]): string =>
      callExpression({ signature: parent, callee: readerOf(parent.parent) ?? "", args, typeArguments });
    const [usual, result] = [sameResult(parameter, call(given), call(before)), resultOf(parent)];
    if (!result || !mentions(result, parameter)) return usual;
    return orReadingKeys(parameter, `${helperFrom(result, parameter)}(${call(before)})`, usual);
  }
  const [implicit, explicit, definition] = [
    instantiation(parent, before),
    instantiation(parent, given),
    definitionOf(parent),
  ];
  const assign = (name: string, to: string, from: string): string =>
    `const ${localName(parameter, name)}: ${to} = ${declared(parameter, name, "value", () => from)};`;
  const lines = [
    definition && isProduced(definition) && assign("explicit", explicit, implicit),
    ((definition && isAccepted(definition)) || parent.itemKind === "Class") && assign("implicit", implicit, explicit),
  ];
  const usual = lines.filter(Boolean).join("\n");
  const contentOf = argumentHelper(parameter, { generic: parent.symbol, index: parameter.position }, "contentOf");
  return orReadingKeys(
    parameter,
    `${contentOf}(${declared(parameter, "holder", "value", () => implicit)})`,
    definition && isProduced(definition) ? orSendingDefault(parameter, parent, implicit, written, usual) : usual,
  );
}

/** A method that takes the argument is compared both ways, so only a call shows that the default asks for more. */
function orSendingDefault(
  parameter: TypeParameter,
  item: Item,
  implicit: string,
  written: string,
  usual: string,
): string {
  const argument = { generic: item.symbol, index: parameter.position };
  if (!isSent(parameter.version, argument)) return usual;
  return marker(parameter, "sent default", "code", () => {
    const target = declared(parameter, "target", "value", () => implicit);
    const sent = declared(parameter, "sent", "sent", () => written);
    const sendTo = argumentHelper(parameter, argument, "sendTo");
    return { kind: "choice", group: "sent default", options: [usual, `${sendTo}(${target})(${sent});`] };
  });
}

/** Statements that rely on its constraint, which a call takes where it has neither a default nor anything to infer from. */
export function fallbackUseOf(parameter: TypeParameter): string | null {
  const [{ parent: signature }, constraint] = [parameter, constraintOf(parameter)];
  if (signature.kind !== "Signature" || !constraint || defaultOf(parameter) || isInferred(parameter, signature))
    return null;
  // One that is worked out from other type parameters only gives a type a name, and is judged where that is used.
  if (labelsIn(constraintCanonicalOf(parameter)).length > 0) return null;
  const [callee, result] = [readerOf(signature.parent), resultOf(signature)];
  if (callee === null || !result) return null;
  return later(parameter, "fallback", () => {
    const fallback = spellAt(parameter, constraint, { fidelity: "exact" });
    const call = callExpression({
      signature,
      callee,
      args: argumentsRelyingOn(parameter, signature, fallback),
      typeArguments: [],
    });
    if (!mentions(result, parameter)) return `${call};`;
    const scope = new Map(contextAt(result).scope).set(parameter.type.id, fallback);
    for (const each of typeParametersOf(signature)) if (each !== parameter) scope.set(each.type.id, "any");
    const expected = spell({ ...contextAt(result), scope }, typeOf(result), { fidelity: "supertype" });
    // A result that is annotated would guide inference.
    const [inferred, used] = ["inferred", "result"].map((name) => localName(parameter, name));
    return `const ${inferred} = ${call};\nconst ${used}: ${expected} = ${inferred};`;
  });
}
