import { pathOf, specifierOf } from "../model/names.js";
import { isTyped, type Place } from "../model/place.js";
import { deepCanonicalOf, placesWithGapsOf } from "./canonical.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { placesThatMayDiffer } from "./unchanged.js";
import type { Limit, Versions } from "./versions.js";

/** The places that no lint takes for changed, although a difference may lie in what their forms leave out. */
export function gapsIn(versions: Versions): Limit[] {
  const places = [...placesWithGapsOf(versions)].filter(
    (place) => place.version === versions.baseline.version && seemsUnchanged(place),
  );
  return placesThatMayDiffer(versions, places).map((place) => ({
    kind: "unfolding",
    entry: specifierOf(place),
    path: pathOf(place),
    message: "its type may have changed inside a computed type that nests in itself, deeper than it was compared",
  }));
}

function seemsUnchanged(place: Place): boolean {
  if (!isTyped(place)) return false;
  const other = counterpartOf(place);
  return other !== null && deepCanonicalOf(place) === deepCanonicalOf(other);
}
