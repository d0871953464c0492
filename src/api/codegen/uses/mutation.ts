import { deepCanonicalOf } from "../../diff/canonical.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import type { Typed } from "../../model/place.js";
import { typeParametersAround } from "../../model/type-parameters.js";
import { marker } from "../markers.js";
import { byStandIn } from "../stand-ins.js";

const SAMPLE = "{ open: string; readonly fixed: string }";
const MODIFIERS = /[+-]?readonly (?=\[[^\]]* in )|\bReadonly</g;

/**
 * A `readonly` member fits where a mutable one is expected, so only an assignment shows that a mapped type now leaves
 * its argument's members `readonly`, or makes them so.
 */
export function orMutation(place: Typed, read: string, usual: string): string {
  const [other, parameters] = [counterpartOf(place), typeParametersAround(place)];
  const modifiersOf = (each: Typed): string => `${deepCanonicalOf(each).match(MODIFIERS)}`;
  if (!other || parameters.length === 0 || modifiersOf(place) === modifiersOf(other)) return usual;
  return marker(place, "mutation", "code", () => ({
    kind: "choice",
    group: "mutation",
    options: [usual, ...["open", "fixed"].map((name) => `${read}.${name} = "text";`)],
    standIns: () => byStandIn(parameters.slice(0, 1).map((each) => [each, SAMPLE])),
  }));
}
