import { remember } from "../remember.js";
import { UserError } from "../user-error.js";
import { EntryPoint } from "./places/entry-point.js";
import { Item } from "./places/item.js";
import type { Package } from "./places/package.js";
import type { Place } from "./places/place.js";
import { Shape } from "./places/shape.js";
import type { Side } from "./program/span.js";

export const MAX_PLACES = 2_000_000;
export const MAX_PLACE_DEPTH = 400;
/** How many instances of one generic are opened, where their arguments are the same in both versions. */
const MAX_INSTANCES = 4;

export interface Comparison {
  /** Each side's places that may differ from the other's, the shallowest first. */
  places: Record<Side, Place[]>;
  /** The types of those. */
  typeNames: Record<Side, ReadonlySet<string>>;
  /** For a baseline's place that was opened, the others that have the same children and were not. */
  twins: Map<Place, Place[]>;
}

interface Opened {
  place: Place;
  /** The items of a namespace can change while its own declaration stays the same. */
  onlyItems: boolean;
}

/** Walks both versions side by side, from the root down to wherever they part. */
export function compare(baseline: Package): Comparison {
  const places: Comparison["places"] = { baseline: [], current: [] };
  const twins: Comparison["twins"] = new Map();
  const firstsByKey = new Map<string, Place[]>();
  const quiet = new Map<string, boolean>();
  const instances = new Map<string, Place[]>();

  function opens(place: Place): boolean {
    if (place instanceof EntryPoint && !place.canCompareChildren) return false;
    const key = place.twinKey;
    const firsts = key === undefined ? [] : remember(firstsByKey, `${place.typeName} ${key}`, () => []);
    const first = firsts.find((each) => haveSameRoles(each, place));
    if (first) {
      remember(twins, first, () => []).push(place);
      return false;
    }
    firsts.push(place);
    const generic = place instanceof Shape ? place.genericKey : undefined;
    const opened = generic === undefined ? [] : remember(instances, generic, () => []);
    const isEnough =
      opened.length >= MAX_INSTANCES && opened.filter((each) => haveSameRoles(each, place)).length >= MAX_INSTANCES;
    if (!isEnough) opened.push(place);
    return !isEnough;
  }

  /** Whether nothing in an unchanged item has changed. Asking that first spares reading the tags of most. */
  function isQuiet(item: Item): boolean {
    if (!item.isNamespace) return true;
    const key = item.twinKey;
    if (quiet.has(key)) return quiet.get(key) as boolean;
    // A namespace that leads back to itself is opened, which is always safe.
    quiet.set(key, false);
    const isComplete = item.nested.length === item.counterpart?.nested.length;
    quiet.set(key, isComplete && item.nested.every((each) => each.isUnchanged && isQuiet(each)));
    return quiet.get(key) as boolean;
  }

  places.baseline.push(baseline);
  places.current.push(baseline.counterpart as Package);
  let level: Opened[] = [{ place: baseline, onlyItems: false }];
  while (level.length > 0) {
    const next: Opened[] = [];
    for (const { place: parent, onlyItems } of level) {
      const childrenOf = (place: Place): readonly Place[] => (onlyItems ? (place as Item).nested : place.children);
      for (const place of childrenOf(parent)) {
        const other = place.counterpart;
        if (place.isJudgedElsewhere) continue;
        if (other && place.isUnchanged) {
          if (place instanceof Item && !isQuiet(place) && place.publicApi && opens(place))
            next.push({ place, onlyItems: true });
        } else if (place.publicApi) {
          places.baseline.push(place);
          if (other?.counterpart === place) places.current.push(other);
          if (other && opens(place)) next.push({ place, onlyItems: false });
        } else if (other?.publicApi) places.current.push(other);
      }
      for (const place of childrenOf(parent.counterpart as Place)) {
        if (place.counterpart?.counterpart !== place && !place.isJudgedElsewhere) places.current.push(place);
      }
      if (places.baseline.length > MAX_PLACES || parent.depth > MAX_PLACE_DEPTH) refuse(parent);
    }
    prefetchTypes(next.map(({ place }) => place));
    prefetchTypes(next.map(({ place }) => place.counterpart as Place));
    level = next;
  }
  const typesOf = (side: Side): Set<string> => new Set(places[side].map(({ typeName }) => typeName));
  return { places, twins, typeNames: { baseline: typesOf("baseline"), current: typesOf("current") } };
}

/** Finding a role can take a search of the whole API, so it is asked last. */
function haveSameRoles(a: Place, b: Place): boolean {
  return !(a instanceof Shape && b instanceof Shape) || (a.produced === b.produced && a.accepted === b.accepted);
}

function prefetchTypes(places: readonly Place[]): void {
  places[0]?.version.types.prefetch(places.flatMap(({ wanted }) => wanted ?? []));
}

export function refuse(place: Place): never {
  const cause =
    place.depth > MAX_PLACE_DEPTH
      ? `nests more than ${MAX_PLACE_DEPTH} deep`
      : `has more than ${MAX_PLACES} places to compare`;
  throw new UserError(`the API ${cause}, at ${place.path.slice(0, 200)}`, {
    place: { file: place.version.loaded.pkg.label },
    help: "export the types that recur there, or leave the entry point out in the config",
  });
}
