import type { Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { choosingAt, instanceShapesIn } from "../model/instance-shapes.js";
import type { Shape, Typed } from "../model/place.js";
import { isOmittable, parametersOf } from "../model/signatures.js";
import { typeParametersAround } from "../model/type-parameters.js";
import { typeOf } from "../model/typed.js";
import { type Given, parameterIn } from "../types/instances/given.js";
import { isInstanceStep } from "../types/instances/instance.js";
import { membersPicked } from "../types/instances/lookups.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { routeKeyOf } from "./pairing/pair-shapes.js";

/**
 * A type such as `Events[Name]` that both versions have at one spot. It is compared key by key, and a key that comes or
 * goes is the change of `Name`.
 */
export interface Lookup {
  type: Type;
  /** The type parameters that choose. */
  keys: readonly Type[];
  /** What it is for each key that both versions have, in the same order in both. */
  picked: readonly Type[];
  /** The object types in those. */
  shapes: readonly Shape[];
}

/** In the same order in both versions. */
export const lookupsIn = lazy((place: Typed): Lookup[] => {
  const other = ownLookupsIn(place).size > 0 ? counterpartOf(place) : null;
  return [...ownLookupsIn(place)].sort(byKey).flatMap(([spot, { byLabel, ...own }]) => {
    const theirs = other && ownLookupsIn(other).get(spot)?.byLabel;
    if (!theirs) return [];
    const picked = [...byLabel].sort(byKey).flatMap(([label, each]) => (theirs.has(label) ? each : []));
    return { ...own, picked };
  });
});

/** A call to an overload leaves out its type arguments, so only a value that is passed gives one. */
function isSureToHold(place: Typed, { parameter }: Given): boolean {
  const symbol = parameter.getSymbol();
  const owner = typeParametersAround(place).find(({ type }) => type.getSymbol() === symbol)?.parent;
  if (owner?.kind !== "Signature") return true;
  return parametersOf(owner).some((each) => !isOmittable(each) && parameterIn(typeOf(each))?.getSymbol() === symbol);
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

/** By the way to each. */
const ownLookupsIn = lazy((place: Typed) => {
  const found = new Map<string, { type: Type; keys: Type[]; byLabel: Map<string, Type>; shapes: Shape[] }>();
  const ambiguous = new Set<string>();
  for (const shape of instanceShapesIn(place)) {
    const { route } = shape.part;
    const [step, further] = route.filter(isInstanceStep);
    if (step?.kind !== "instance" || !step.of.isIndexedAccessType() || further) continue;
    if (!step.given.every((each) => isSureToHold(place, each))) continue;
    const spot = routeKeyOf(route.slice(0, route.indexOf(step)));
    if (!found.has(spot)) {
      const all = membersPicked(place.version, step.of, choosingAt(place));
      const keys = step.given.map(({ parameter }) => parameter);
      found.set(spot, {
        type: step.of,
        keys,
        byLabel: new Map(all.map(({ label, type }) => [label, type])),
        shapes: [],
      });
    }
    if (found.get(spot)?.type !== step.of) ambiguous.add(spot);
    found.get(spot)?.shapes.push(shape);
  }
  for (const spot of ambiguous) found.delete(spot);
  return found;
});
