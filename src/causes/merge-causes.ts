import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Place } from "../api/places/place.js";
import type { Condition } from "../compiler/consumer-project.js";
import type { Finding } from "../prove/finding.js";
import type { Trial } from "../prove/try-witnesses.js";
import { remember } from "../remember.js";
import { inBaseline, labelsOf, type Placed } from "./explains.js";

interface Sighting {
  entry: string;
  path: string;
  condition: Condition | null;
}

const LEVELS = ["deny", "warn", "allow"];

/** Leaves one finding for each cause. Without `acrossLints`, a lint's findings do not depend on what else ran. */
export function mergeCauses(diff: PackageDiff, trials: readonly Trial[], acrossLints: boolean): Finding[] {
  const label = (kind: string, place: Place): string => `${kind} ${diff.idOf(place)}`;
  const all = trials.map((trial, order) => {
    const own = trial.candidate.place === null ? undefined : diff.placeOf(trial.candidate.place);
    const placed: Placed = { ...trial, place: own && inBaseline(own) };
    const { lint, requiredUpdate, entry, path, message } = trial.candidate;
    const isRefuted = trial.witness?.status === "refuted";
    const copies = [`${lint} ${entry} ${path} ${message}`];
    const labels = isRefuted ? { offered: copies, repeats: copies, follows: [] } : labelsOf(placed, label);
    // What has no witness says nothing about what another lint found.
    const scope = acrossLints && trial.witness !== null ? requiredUpdate : lint;
    const scoped = (list: unknown[]): string[] => list.map((each) => `${scope} ${each}`);
    const sightings = [trial.candidate, ...trial.spared].flatMap((candidate) =>
      sightingsOf(diff, { ...trial, candidate }, diff.placeOf(candidate.place ?? -1)),
    );
    return {
      ...placed,
      order,
      offered: scoped(labels.offered),
      repeats: scoped(labels.repeats),
      follows: scoped(labels.follows),
      sightings,
    };
  });
  type Entry = (typeof all)[number];
  const rank = ({ witness, isCollateral, candidate, place, order }: Entry): number[] => [
    witness?.status === "refuted" ? 3 : witness?.status === "inconclusive" ? 2 : Number(isCollateral),
    LEVELS.indexOf(candidate.level),
    place?.depth ?? 0,
    -candidate.conditionCount,
    order,
  ];
  all.sort((a, b) => compareLists(rank(a), rank(b)));

  const causes = new Map<string, Entry[]>();
  for (const entry of all) for (const each of entry.offered) remember(causes, each, () => []).push(entry);
  const absorbedBy = new Map<Entry, Entry>();
  const survivor = (entry: Entry): Entry => (absorbedBy.has(entry) ? survivor(absorbedBy.get(entry) as Entry) : entry);
  // The least telling go first, so that of two that account for each other the better one stays.
  for (const entry of all.toReversed()) {
    const [status = 0, level = 0] = rank(entry);
    const isGoodEnough = (cause: Entry): boolean => {
      const [causeStatus = 0, causeLevel = 0] = rank(cause);
      return cause !== entry && causeStatus <= status && (causeLevel <= level || status === 2);
    };
    const find = (labels: string[]): Entry | undefined => {
      for (const each of labels) {
        for (const cause of causes.get(each) ?? []) if (isGoodEnough(survivor(cause))) return survivor(cause);
      }
      return undefined;
    };
    const repeated = find(entry.repeats);
    const cause = repeated ?? find(entry.follows);
    if (cause) absorbedBy.set(entry, cause);
    if (repeated && (status < 3 || rank(repeated)[0] === 3))
      for (const each of entry.sightings) repeated.sightings.push(each);
  }

  const findings = all
    .filter((entry) => !absorbedBy.has(entry))
    .map(({ candidate, witness, sightings }): Finding => {
      const { lint, entry, path, message, location } = candidate;
      const isHere = (each: Sighting): boolean => each.entry === entry && each.path === path;
      const conditions = (["import", "require"] as const).filter((condition) =>
        sightings.some((each) => isHere(each) && (each.condition ?? condition) === condition),
      );
      const others = new Map(
        sightings.filter((each) => !isHere(each)).map(({ entry, path }) => [`${entry} ${path}`, { entry, path }]),
      );
      const alsoAt = [...others].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, other]) => other);
      return { lint, entry, conditions, path, message, location, alsoAt, witness };
    });
  const order = ({ entry, path, lint, message }: Finding): string[] => [entry, path, lint, message];
  return findings.sort((a, b) => compareLists(order(a), order(b)));
}

/** The candidate's own path, and the same path below each twin of what holds it. */
function sightingsOf(
  diff: PackageDiff,
  { candidate: { entry, path, condition } }: Trial,
  place: Place | undefined,
): Sighting[] {
  let sightings: Sighting[] = [{ entry, path, condition }];
  for (let holder = place?.parent; holder; holder = holder.parent) {
    const { specifier } = holder;
    // An entry point's path is no part of its items' paths.
    const pathOf = (each: Place): string => (each === each.entryPoint ? "" : each.path);
    const twins = diff.comparison.twins.get(inBaseline(holder)) ?? [];
    if (twins.length === 0) continue;
    const prefix = pathOf(holder);
    const below = sightings.filter(
      (each) => each.entry === specifier && each.condition === condition && each.path.startsWith(prefix),
    );
    sightings = sightings.concat(
      twins.flatMap((twin) =>
        below.map((each) => ({
          entry: twin.specifier,
          path: pathOf(twin) + each.path.slice(prefix.length),
          condition: twin.condition,
        })),
      ),
    );
  }
  return sightings;
}

function compareLists<T>(a: readonly T[], b: readonly T[]): number {
  const index = a.findIndex((each, at) => each !== b[at]);
  return index < 0 ? 0 : (a[index] as T) < (b[index] as T) ? -1 : 1;
}
