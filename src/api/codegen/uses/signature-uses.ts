import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { valueNameOf } from "../../model/names.js";
import type { Parameter, Result, Signature } from "../../model/place.js";
import { isOmittable, parametersOf, resultOf } from "../../model/signatures.js";
import { typeParametersOf } from "../../model/type-parameters.js";
import { selfOf, typeOf } from "../../model/typed.js";
import type { Scope } from "../../types/type-printer.js";
import { readerOf, writerOf } from "../access-code.js";
import { type Call, callExpression, callStatement, fillersFor } from "../calls.js";
import { orFreshLiteral } from "../fresh-literal.js";
import { controlled, declared, localName, marker } from "../markers.js";
import { fill, ISOLATED } from "../snippets.js";
import { spell } from "../spelling.js";
import { contextAt, instanceTypeOf, spellAt, standInOf } from "../stand-ins.js";
import {
  anythingFor,
  argumentOf,
  bystanderOf,
  expectedOf,
  fillerOf,
  instanceOf,
  sampleOf,
  untypedFor,
  wholeValueOf,
} from "../values.js";

/** Null unless users call it. `code` gets a call with the arguments that it needs, to build on. */
function calling(signature: Signature, code: (minimal: Call) => string): string | null {
  const callee = readerOf(signature.parent);
  const text = callee === null ? null : code({ signature, callee, args: fillersFor(signature) });
  return controlled(signature, text, "call", () => `void ${callee};`);
}

export function minimalCallOf(signature: Signature): string | null {
  return calling(signature, callStatement);
}

export function inferredCallOf(signature: Signature): string | null {
  return calling(signature, (call) => callExpression({ ...call, typeArguments: [] }));
}

export function fullCallOf(signature: Signature): string | null {
  return calling(signature, (call) => {
    const [all, last] = [fillersFor(signature, Number.POSITIVE_INFINITY), parametersOf(signature).at(-1)];
    if (!last?.facts.rest || !isOmittable(last)) return callStatement({ ...call, args: all });
    // A spread list also fits optional parameters, so the arguments are counted out.
    const count = Math.max(1, (counterpartOf(signature)?.facts.parameters.length ?? 0) - last.position + 1);
    return callStatement({
      ...call,
      args: [...all.slice(0, -1), ...Array.from({ length: count }, () => fillerOf(last))],
    });
  });
}

/** Statements that call it with the widest arguments, and read the results. */
export function signatureUseOf(signature: Signature, typeArguments?: readonly string[]): string | null {
  return calling(signature, (minimal) => {
    const [parameters, result] = [parametersOf(signature), resultOf(signature)];
    const samples = parameters.map((each) =>
      each.facts.rest ? argumentOf(each) : orFreshLiteral(each, orPassedOn(each, sampleOf(each))),
    );
    const lists = parameters.some(isOmittable) ? [samples, samples.slice(0, minimal.args.length)] : [samples];
    const statements = lists.map((args, index) => {
      const call = { ...minimal, args, typeArguments };
      if (!result || signature.facts.signature.isAbstract) return callStatement(call);
      // An earlier overload may take these arguments, and give another result.
      const expected = marker(signature, "expected", "type", () => ({
        kind: "choice",
        group: "result",
        options: [expectedOf(result), "unknown"],
      }));
      return `const ${localName(signature, "result", `result ${index}`)}: ${expected} = ${callExpression(call)};`;
    });
    return typeArguments ? statements.join("\n") : orExplicitCall(minimal, statements.join("\n"));
  });
}

/** A wrapper passes on an optional argument that it may not have got. Overloads with and without it do not take that. */
function orPassedOn(parameter: Parameter, usual: string): string {
  if (!parameter.facts.optional || counterpartOf(parameter.parent)) return usual;
  const type = (): string => spellAt(parameter, typeOf(parameter), { fidelity: "subtype", minimal: true });
  const options = [usual, declared(parameter, "passed on", parameter.facts.name, type)];
  return marker(parameter, "perhaps given", "value", () => ({ kind: "choice", group: "passed on", options }));
}

/** An overload may have no counterpart for its type parameters alone, so a variation of the `usual` use gives their arguments. */
function orExplicitCall(call: Call, usual: string): string {
  const { signature } = call;
  const typeArguments = counterpartOf(signature) ? [] : typeParametersOf(signature).map(standInOf);
  if (typeArguments.length === 0) return usual;
  const options = [usual, callStatement({ ...call, typeArguments })];
  return marker(signature, "explicit call", "code", () => ({ kind: "choice", group: "explicit", options }));
}

export function signatureInstanceUseOf(signature: Signature): string {
  return signatureUseOf(signature, typeParametersOf(signature).map(standInOf)) ?? "";
}

export function callWithStandIns(signature: Signature): string {
  const typeArguments = typeParametersOf(signature).map(standInOf);
  return (typeArguments.length > 0 && calling(signature, (call) => callStatement({ ...call, typeArguments }))) || "";
}

/** A call whose arguments have the types that these type arguments give them. */
export function callWithTypeArguments(
  signature: Signature,
  typeArguments: readonly string[],
  scope: Scope,
  purpose: string,
): string {
  const args = parametersOf(signature)
    .filter((each) => !isOmittable(each))
    .map((each) => {
      const { facts, position } = each;
      const type = (): string =>
        spell({ ...contextAt(signature), scope, written: contextAt(each).written }, typeOf(each), {
          fidelity: "subtype",
          minimal: true,
        });
      const usual = bystanderOf(each, declared(signature, `argument ${purpose} ${position}`, facts.name, type));
      const options = [usual, untypedFor(each)];
      const value = marker(signature, `choice ${purpose} ${position}`, facts.name, () => ({
        kind: "choice",
        group: ISOLATED,
        options,
      }));
      return facts.rest ? `...${value}` : value;
    });
  return calling(signature, (call) => callStatement({ ...call, args, typeArguments })) ?? "";
}

/** A statement that hands over a function of this type. */
export function signatureImplementationOf(signature: Signature): string | null {
  const shape = signature.parent;
  const writer = writerOf(shape);
  if (!writer) return null;
  const value = wholeValueOf(shape, shape.part.type, valueNameOf(shape.parent), selfOf(shape.parent));
  return controlled(signature, fill(writer, value), "implementation", () => fill(writer, anythingFor(shape.parent)));
}

/** A statement that relies on getting back the caller's subtype. */
export function chainingOf(result: Result): string | null {
  const [reader, method] = [readerOf(result), result.parent.parent.parent];
  const owner = method.kind === "Member" ? method.parent.parent : undefined;
  if (!reader || owner?.kind !== "Definition" || !reader.startsWith(instanceOf(owner))) return null;
  const extended = declared(
    result,
    "extended",
    "extended",
    () => `${instanceTypeOf(owner.parent)} & { added: string }`,
  );
  return `void ${extended}${reader.slice(instanceOf(owner).length)}.added;`;
}
