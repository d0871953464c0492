import { lazy } from "../../remember.js";
import type { Choosing } from "../types/instances/given.js";
import { along, type InstanceStep, isInstanceStep } from "../types/instances/instance.js";
import { partsOf } from "../types/parts.js";
import { newPlace, type Place, type Shape, type Typed } from "./place.js";
import { typeParametersAround } from "./type-parameters.js";
import { selfOf, typeOf } from "./typed.js";

/**
 * The object types that a place has for certain type arguments, as `Events[Name]` has one for each name. Only the walk
 * meets them. Assignability would let a lost optional member pass in the place's whole type, and they show it.
 */
export const instanceShapesIn = lazy((place: Typed): Shape[] => {
  if (typeParametersAround(place).length === 0 && !typeOf(place).isTupleType()) return [];
  return partsOf(place.version, typeOf(place), selfOf(place), choosingAt(place))
    .filter(({ route, publicName, isForeign }) => route.some(isInstanceStep) && !publicName && !isForeign)
    .map((part, position) => newPlace("Shape", place, { part, position }));
});

export function choosingAt(place: Place): Choosing {
  const free = new Set(typeParametersAround(place).map(({ type }) => type.getSymbol()));
  return along({ free, given: new Map() }, instanceStepsTo(place));
}

export function isInstanceShape({ part }: Shape): boolean {
  return part.route.some(isInstanceStep);
}

/** Those on the way from its item, the outermost first. */
export const instanceStepsTo: (place: Place) => readonly InstanceStep[] = lazy((place: Place) => {
  if (place.kind === "Item" || !place.parent) return [];
  const [outer, own] = [instanceStepsTo(place.parent), place.kind === "Shape" ? place.part.route : []];
  return own.some(isInstanceStep) ? [...outer, ...own.filter(isInstanceStep)] : outer;
});
