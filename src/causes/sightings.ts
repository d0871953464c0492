import type { PackageDiff } from "../api/diff/package-diff.js";
import { inBaseline } from "../api/diff/pairing/counterpart.js";
import { sharedConditionOf } from "../api/diff/surface.js";
import { conditionOf, pathOf, specifierOf } from "../api/model/names.js";
import { ancestorsOf, type Place } from "../api/model/place.js";
import type { Condition } from "../compiler/consumer-project.js";
import type { Candidate } from "../lint/candidate.js";

/** A set of paths, as a text and the ways in which it goes on. Sets share their ends, so millions take little room. */
export interface Paths {
  start: string;
  /** None where the path ends here. */
  ends: readonly Paths[];
  count: number;
}

/** Where a finding shows, under one entry point and condition. */
export interface Sightings {
  entry: string;
  condition: Condition | null;
  paths: Paths;
}

/** The candidate's own path, and the same path below each twin of what holds it. */
export function sightingsOf(
  diff: PackageDiff,
  { entry, path, condition, place, isListedOnce }: Candidate,
): Sightings[] {
  let all: Sightings[] = [{ entry, condition, paths: { start: path, ends: [], count: 1 } }];
  // An entry point's path is no part of its items' paths.
  const startOf = (each: Place): string => (each.kind === "EntryPoint" ? "" : pathOf(each));
  // Of all twins, only those of a member have no candidates of their own.
  const holders = place ? [...(place.kind === "Member" ? [place] : []), ...ancestorsOf(place)] : [];
  for (const holder of holders) {
    const twins = diff.comparison.twins.get(inBaseline(holder));
    if (!twins) continue;
    const [specifier, start] = [specifierOf(holder), startOf(holder)];
    const isBelow = (each: Sightings): boolean =>
      each.entry === specifier && each.condition === condition && each.paths.start.startsWith(start);
    const below = distinct(
      all.filter(isBelow).map(({ paths }) => ({ ...paths, start: paths.start.slice(start.length) })),
    );
    if (below.length === 0) continue;
    const count = below.reduce((sum, each) => sum + each.count, 0);
    const under = (each: Place): Sightings => ({
      entry: specifierOf(each),
      condition: conditionOf(each),
      paths: { start: startOf(each), ends: below, count },
    });
    all = [...all.filter((each) => !isBelow(each)), ...[holder, ...twins].map(under)];
  }
  const shared = place && isListedOnce ? sharedConditionOf(place) : null;
  return shared
    ? [...all, ...all.filter((each) => each.entry === entry).map((each) => ({ ...each, condition: shared }))]
    : all;
}

/** Overloads lead to one path several times. */
function distinct(list: readonly Paths[]): Paths[] {
  return [...new Map(list.map((each) => [`${each.count} ${each.start}`, each])).values()];
}

export function hasPath({ start, ends }: Paths, path: string): boolean {
  if (ends.length === 0) return path === start;
  return path.startsWith(start) && ends.some((each) => hasPath(each, path.slice(start.length)));
}

/** The shortest, at most `limit` of them. */
export function shortestPaths(paths: Paths, limit: number, known = new Map<readonly Paths[], string[]>()): string[] {
  const { start, ends } = paths;
  if (ends.length === 0) return [start];
  const all = (): string[] => [...new Set(ends.flatMap((each) => shortestPaths(each, limit, known)))];
  const shortest =
    known.get(ends) ??
    all()
      .sort((a, b) => a.length - b.length)
      .slice(0, limit);
  known.set(ends, shortest);
  return shortest.map((end) => start + end);
}
