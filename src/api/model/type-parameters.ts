import type { Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { boundOf } from "../types/instances/given.js";
import { isResolved, isType } from "./items.js";
import { type Generic, type Item, newPlace, type Place, type Signature, type TypeParameter } from "./place.js";
import { itemOf } from "./shapes.js";
import { isOfClass } from "./signatures.js";

export const typeParametersOf = lazy((owner: Generic): TypeParameter[] => {
  const ofItem = owner.kind === "Item" && isType(owner) && isResolved(owner);
  const own = owner.kind === "Signature" && !isOfClass(owner) ? owner.facts.typeParameters : [];
  const types = ofItem ? owner.version.types.typeParametersOf(owner.symbol) : own;
  return types.map((type, position) => newPlace("TypeParameter", owner, { type, position }));
});

/** Those that a call gives or leaves to be inferred. A constructor has those of its class. */
export function typeParametersOfCall(signature: Signature): TypeParameter[] {
  return typeParametersOf(isOfClass(signature) ? (itemOf(signature.parent) as Item) : signature);
}

/** Those that a type at this place can mention, outermost first. */
export const typeParametersAround: (place: Place) => readonly TypeParameter[] = lazy((place: Place) => {
  if (place.kind === "Item") return typeParametersOf(place);
  const outer = place.parent ? typeParametersAround(place.parent) : [];
  const own = place.kind === "Signature" ? typeParametersOf(place) : [];
  return own.length > 0 ? [...outer, ...own] : outer;
});

export function typeParameterNameOf({ type }: TypeParameter): string {
  return type.getSymbol()?.name ?? "T";
}

/** `extends any` and `extends unknown` are none. */
export function constraintOf({ type }: TypeParameter): Type | undefined {
  return boundOf(type);
}

export function defaultOf({ type }: TypeParameter): Type | undefined {
  return type.getDefault();
}
