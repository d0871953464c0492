// A call that relies on a literal argument keeping its literal type.
import { mentions } from "../../diff/canonical.js";
import { membersOf } from "../../model/members.js";
import type { Parameter, Typed, TypeParameter } from "../../model/place.js";
import { ownShapesIn, shapesIn } from "../../model/shapes.js";
import { parametersOf, resultOf, signaturesOf } from "../../model/signatures.js";
import { valueMeaningOf } from "../../model/typed.js";
import { readerOf } from "../access-code.js";
import { callExpression, fillersFor } from "../calls.js";
import { literalOf } from "../literal.js";
import { marker } from "../markers.js";
import { fill, HOLE } from "../snippets.js";
import { bystanderOf } from "../values.js";
import { sameResult } from "./inference-uses.js";

const LITERALS = ['["a"]', '{ key: "a" }', '"a"', "[1]", '{ key: ["a"] }', '[{ key: "a" }]'];

export function literalUseOf(parameter: TypeParameter): string | null {
  const { parent } = parameter;
  const value = parent.kind === "Item" ? valueMeaningOf(parent) : null;
  const [shape] = value ? shapesIn(value) : [];
  const signature = parent.kind === "Signature" ? parent : shape && signaturesOf(shape)[0];
  const callee = signature && readerOf(signature.parent);
  if (!signature || !callee) return null;
  const taker = parametersOf(signature).find((each) => argumentFor(each, parameter));
  if (!taker) return null;
  const literal = marker(parameter, "literal", "literal", () => ({
    kind: "choice",
    group: "literal",
    options: LITERALS,
  }));
  const call = (argument: string): string =>
    callExpression({
      signature,
      callee,
      args: fillersFor(signature, taker.position)
        .map((filler, at) => bystanderOf(parametersOf(signature)[at] as Parameter, filler))
        .with(taker.position, fill(argumentFor(taker, parameter) as string, argument)),
      typeArguments: [],
    });
  return sameResult(parameter, call(`${literal} as const`), call(literal));
}

/** A value for a place, with the hole where the type parameter is inferred from. Undefined if it tells nothing of it. */
function argumentFor(place: Typed, parameter: TypeParameter, isInResult = false): string | undefined {
  if (!mentions(place, parameter)) return undefined;
  const [shape, other] = ownShapesIn(place).filter(({ part }) => part.route.every(({ kind }) => kind === "variant"));
  if (!shape || other) return HOLE;
  const [signature] = signaturesOf(shape);
  // The methods of a result lead on to ever more instances of it.
  const result = signature && !isInResult ? resultOf(signature) : null;
  const returned = result && argumentFor(result, parameter, true);
  if (signature) return returned ? `() => (${returned})` : undefined;
  for (const member of membersOf(shape)) {
    const held = argumentFor(member, parameter, isInResult);
    if (held) return fill(literalOf(shape, member), held);
  }
  return membersOf(shape).length > 0 ? undefined : HOLE;
}
