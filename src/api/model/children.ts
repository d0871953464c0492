import { lazy } from "../../remember.js";
import { basesOf } from "./bases.js";
import { deepImportsOf } from "./deep-imports.js";
import { entryPointsOf } from "./entry-points.js";
import { enumMembersOf, itemsIn } from "./items.js";
import { manifestEntriesOf } from "./manifest.js";
import { indexSignaturesOf, membersOf } from "./members.js";
import { type Item, isTyped, type Place } from "./place.js";
import { shapesIn } from "./shapes.js";
import { parametersOf, predicateOf, resultOf, signaturesOf, thisParameterOf } from "./signatures.js";
import { typeParametersOf } from "./type-parameters.js";
import { definitionOf, valueMeaningOf } from "./typed.js";

export const childrenOf = lazy((place: Place): readonly Place[] => {
  switch (place.kind) {
    case "Package":
      return [...entryPointsOf(place), ...manifestEntriesOf(place), ...deepImportsOf(place)];
    case "EntryPoint":
      return itemsIn(place);
    case "Item":
      return [...itemsIn(place), ...contentsOf(place)];
    case "Shape":
      return [...basesOf(place), ...signaturesOf(place), ...membersOf(place), ...indexSignaturesOf(place)];
    case "Signature": {
      const single = [thisParameterOf(place), resultOf(place), predicateOf(place)];
      return [...typeParametersOf(place), ...parametersOf(place), ...single.filter((each) => each !== null)];
    }
    default:
      return isTyped(place) ? shapesIn(place) : [];
  }
});

/** An item's children, other than the items in it. */
export function contentsOf(item: Item): Place[] {
  const meanings = [definitionOf(item), valueMeaningOf(item)].filter((each) => each !== null);
  return [...typeParametersOf(item), ...enumMembersOf(item), ...meanings];
}
