import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { entryPointsOf, findEntryPoint, hasTypes, moduleFormatOf, targetExists } from "../../api/model/entry-points.js";
import type { EntryPoint, Package } from "../../api/model/place.js";
import { lazy, remember } from "../../remember.js";
import type { Labels, Suspect } from "../rule.js";

/** Subpaths that fare as the root does, as when a package drops CommonJS, or as all the others under their wildcard do. */
export function wholeMap({ place, candidate: { lint } }: Suspect): Labels {
  if (place.kind !== "EntryPoint" || place.ambient || stateOf(place) === fateOf(place)) return {};
  const { parent, resolved } = place;
  const root = findEntryPoint(parent, place.version.loaded.importName, resolved.condition);
  const isLikeRoot = root && stateOf(root) === stateOf(place) && fateOf(root) === fateOf(place);
  const isLikeAll = resolved.listing === "wildcard" && fatesIn(parent).get(groupOf(place))?.size === 1;
  return {
    shares: [
      ...(isLikeRoot ? [`${lint} like ${root.id}`] : []),
      ...(isLikeAll ? [`${lint} under ${groupOf(place)}`] : []),
    ],
  };
}

function stateOf(entry: EntryPoint): string {
  return `${hasTypes(entry)} ${targetExists(entry)} ${moduleFormatOf(entry)}`;
}

function fateOf(entry: EntryPoint): string {
  const other = counterpartOf(entry);
  return other ? stateOf(other) : "none";
}

/** A wildcard may offer modules and assets, which need not fare alike. */
function groupOf(entry: EntryPoint): string {
  return `${entry.version.side} ${entry.resolved.keys} ${entry.resolved.condition} ${stateOf(entry)}`;
}

const fatesIn = lazy((pkg: Package) => {
  const fates = new Map<string, Set<string>>();
  for (const entry of entryPointsOf(pkg)) remember(fates, groupOf(entry), () => new Set()).add(fateOf(entry));
  return fates;
});
