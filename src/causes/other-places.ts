import type { Finding, OtherPlace } from "../prove/finding.js";
import { hasPath, type Paths, type Sightings, shortestPaths } from "./sightings.js";

export interface ListingOptions {
  /** How many other places a finding lists. */
  placesListed?: number;
  /** Paths that are listed whatever their rank, because the config names them. */
  namedPaths?: readonly string[];
}

export const PLACES_LISTED = 10;

/** Under which conditions a finding shows at its own place, and where else: the nearest few, and a count of the rest. */
export function otherPlaces(
  own: OtherPlace,
  sightings: readonly Sightings[],
  { placesListed = PLACES_LISTED, namedPaths = [] }: ListingOptions,
): Pick<Finding, "conditions" | "alsoAt" | "alsoAtMore"> {
  const conditions = (["import", "require"] as const).filter((condition) =>
    sightings.some(
      (each) =>
        each.entry === own.entry && (each.condition ?? condition) === condition && hasPath(each.paths, own.path),
    ),
  );
  const places = new Map<string, OtherPlace>();
  const known = new Map<readonly Paths[], string[]>();
  let unlisted = 0;
  // The two conditions mostly have the same paths.
  const sets = new Map(
    sightings.map((each) => [
      `${each.entry} ${each.paths.start} ${shortestPaths(each.paths, placesListed + 1, known)[0]} ${each.paths.count}`,
      each,
    ]),
  );
  for (const { entry, paths } of sets.values()) {
    const shortest = shortestPaths(paths, placesListed + 1, known);
    const found = new Set([...shortest, ...namedPaths.filter((path) => hasPath(paths, path))]);
    for (const path of found) places.set(`${entry} ${path}`, { entry, path });
    if (shortest.length > placesListed) unlisted += paths.count - found.size;
  }
  places.delete(`${own.entry} ${own.path}`);
  const distance = ({ entry, path }: OtherPlace): number => path.length + (entry === own.entry ? 0 : entry.length);
  const listed = [...places]
    .sort(([, a], [, b]) => distance(a) - distance(b))
    .filter(([, { path }], rank) => rank < placesListed || namedPaths.includes(path));
  return {
    conditions,
    alsoAt: listed.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, place]) => place),
    alsoAtMore: unlisted + places.size - listed.length,
  };
}
