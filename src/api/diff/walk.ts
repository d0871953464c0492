import { UserError } from "../../user-error.js";
import { childrenOf } from "../model/children.js";
import { hasTypes } from "../model/entry-points.js";
import { instanceShapesIn, isInstanceShape } from "../model/instance-shapes.js";
import { isNamespace, itemsIn } from "../model/items.js";
import { pathOf } from "../model/names.js";
import { type Item, isTyped, type Place, typeNameOf } from "../model/place.js";
import { isPublicApi } from "../model/public-api.js";
import { readyToOpen } from "../model/ready.js";
import { itemOf, shapesAround } from "../model/shapes.js";
import type { Side } from "../program/span.js";
import { isAccepted, isProduced } from "../usage/reach.js";
import { isJudgedElsewhere } from "./judged-elsewhere.js";
import { isOnlyPassed } from "./only-passed.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { Recurrence } from "./recurrence.js";
import { isSwapped, Twins } from "./twins.js";
import { bindTypeParameters, placesThatMayDiffer } from "./unchanged.js";
import { isUnderscored } from "./underscored.js";
import type { Versions } from "./versions.js";

/** Past either, the check is refused. */
export const MAX_PLACES = 2_000_000;
export const MAX_PLACE_DEPTH = 400;

export interface Comparison {
  /** Each side's places that may differ from the other's, the shallowest first. */
  places: Record<Side, Place[]>;
  /** The types of those. */
  typeNames: Record<Side, ReadonlySet<string>>;
  /** For a baseline's place that was opened, the others that hold the same differences and were not. */
  twins: ReadonlyMap<Place, readonly Place[]>;
}

interface Opened {
  place: Place;
  /** The items of a namespace can change while its own declaration stays the same. */
  onlyItems: boolean;
}

function inside({ place, onlyItems }: Opened, holder: Place = place): readonly Place[] {
  if (onlyItems) return itemsIn(holder as Item);
  return isTyped(holder) ? [...childrenOf(holder), ...instanceShapesIn(holder)] : childrenOf(holder);
}

/** Walks both versions side by side, level by level, from the root down to wherever they part. */
export function walk(versions: Versions): Comparison {
  const places: Comparison["places"] = { baseline: [versions.baseline], current: [versions.current] };
  const [twins, recurrence] = [new Twins(), new Recurrence()];

  function opens(place: Place, other: Place): boolean {
    // Without declarations on one side, their loss or gain is the entry point's.
    if (place.kind === "EntryPoint" && other.kind === "EntryPoint" && !(hasTypes(place) && hasTypes(other)))
      return false;
    // One swap is one cause, whatever other swaps follow from it.
    if (place.kind === "Shape" && isSwapped(place) && shapesAround(place).some(isSwapped)) return false;
    if (place.kind === "Shape" && isInstanceShape(place) && !isProduced(place) && !isAccepted(place)) return false;
    if (twins.hasFirst(place) || (place.kind === "Shape" && !itemOf(place) && !recurrence.admits(place))) return false;
    twins.addFirst(place);
    return true;
  }

  // Most types behind a member such as `_client` have another way to them, and are opened there alone.
  const putOff: Place[] = [];
  const isPutOff = (place: Place): boolean => place.kind === "Shape" && isUnderscored(place) && putOff.push(place) > 0;
  const resumed = (): Opened[] =>
    putOff
      .splice(0)
      .flatMap((place) => (opens(place, counterpartOf(place) as Place) ? { place, onlyItems: false } : []));

  for (let level: Opened[] = [{ place: versions.baseline, onlyItems: false }]; level.length > 0; ) {
    const whole = level.filter(({ onlyItems }) => !onlyItems).map(({ place }) => place);
    readyToOpen([...whole, ...whole.map((place) => counterpartOf(place) as Place)]);
    for (const place of whole) if (place.kind === "Item" || place.kind === "Signature") bindTypeParameters(place);
    const judged = level.map((opened) => inside(opened).filter((place) => !isJudgedElsewhere(place)));
    const differing = new Set(placesThatMayDiffer(versions, judged.flat().filter(counterpartOf)));

    const next: Opened[] = [];
    for (const [index, opened] of level.entries()) {
      for (const place of judged[index] as Place[]) {
        const other = counterpartOf(place);
        const isSame = other !== null && !differing.has(place);
        // A signature that has changed is listed with all its typed parts.
        if (isSame && !(place.parent?.kind === "Signature" && isTyped(place))) {
          if (place.kind === "Item" && isNamespace(place) && opens(place, other)) next.push({ place, onlyItems: true });
        } else if (isPublicApi(place)) {
          if (place.kind === "Member" && twins.hasFirst(place)) continue;
          if (!isOnlyPassed(place)) {
            places.baseline.push(place);
            if (other && counterpartOf(other) === place) places.current.push(other);
          }
          if (other && !isSame && !isPutOff(place) && opens(place, other)) next.push({ place, onlyItems: false });
        } else if (other && isPublicApi(other)) places.current.push(other);
      }
      for (const place of inside(opened, counterpartOf(opened.place) as Place)) {
        const other = counterpartOf(place);
        if ((!other || counterpartOf(other) !== place) && !isJudgedElsewhere(place) && !isOnlyPassed(place))
          places.current.push(place);
      }
      if (places.baseline.length > MAX_PLACES || opened.place.depth > MAX_PLACE_DEPTH) refuse(opened.place);
    }
    level = next.length > 0 ? next : resumed();
  }
  for (const list of Object.values(places)) list.sort((a, b) => a.depth - b.depth);
  const typesOf = (side: Side): Set<string> => new Set(places[side].map(typeNameOf));
  return { places, twins: twins.byFirst, typeNames: { baseline: typesOf("baseline"), current: typesOf("current") } };
}

export function refuse(place: Place): never {
  const cause =
    place.depth > MAX_PLACE_DEPTH
      ? `nests more than ${MAX_PLACE_DEPTH} deep`
      : `has more than ${MAX_PLACES} places to compare`;
  throw new UserError(`the API ${cause}, at ${pathOf(place).slice(0, 200)}`, {
    place: { file: place.version.loaded.pkg.label },
    help: "export the types that recur there, or leave the entry point out in the config",
  });
}
