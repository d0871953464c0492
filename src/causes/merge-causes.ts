import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Candidate } from "../lint/candidate.js";
import type { Finding, Merged } from "../prove/finding.js";
import type { Trial } from "../prove/try-witnesses.js";
import { remember } from "../remember.js";
import { type GatheredLabels, type LabelOptions, labelsOf } from "./labels.js";
import { type ListingOptions, otherPlaces } from "./other-places.js";
import { compareLists, type Rank, rankOf } from "./rank.js";
import { hasPath, sightingsOf } from "./sightings.js";

export type MergeOptions = ListingOptions & Pick<LabelOptions, "acrossLints">;

interface Entry extends Trial, Omit<GatheredLabels, "offers"> {
  offers: ReadonlySet<string>;
  /** An index of `STRENGTHS`, then the candidate's rank. The lowest is the most telling. */
  rank: [strength: number, ...Rank];
  /** Itself, and those that repeat it. */
  seenAs: Candidate[];
  absorbedBy?: Entry;
}

const STRENGTHS = ["proven", "not-run", "collateral", "inconclusive", "refuted"];

/** Leaves one finding for each cause. */
export function mergeCauses(diff: PackageDiff, trials: readonly Trial[], options: MergeOptions): Finding[] {
  const nameOf = ({ candidate: { lint, path } }: Trial): string => `${lint} ${path}`;
  const counts = new Map<string, number>();
  for (const name of trials.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const all = trials
    .map((trial, order) => entryOf(trial, order, { ...options, hasNamesake: counts.get(nameOf(trial)) !== 1 }))
    .sort((a, b) => compareLists(a.rank, b.rank));
  const causes = new Map<string, Entry[]>();
  for (const entry of all) for (const each of entry.offers) remember(causes, each, () => []).push(entry);
  const survivor = (entry: Entry): Entry => (entry.absorbedBy ? survivor(entry.absorbedBy) : entry);

  // The least telling go first, so that of two that account for each other the better one stays.
  for (const entry of all.toReversed()) {
    const [strength, level] = entry.rank;
    const isGoodEnough = (cause: Entry): boolean =>
      cause !== entry &&
      cause.rank[0] <= strength &&
      (cause.rank[1] <= level || STRENGTHS[strength] === "inconclusive");
    const find = (labels: readonly string[]): Entry | undefined => {
      for (const each of labels) {
        for (const cause of causes.get(each) ?? []) if (isGoodEnough(survivor(cause))) return survivor(cause);
      }
      return undefined;
    };
    const findWhole = (labels: readonly string[]): Entry | undefined =>
      causes
        .get(labels[0] as string)
        ?.filter((cause) => labels.every((each) => cause.offers.has(each)))
        .map(survivor)
        .find(isGoodEnough);
    const repeated = find(entry.repeats) ?? entry.partOf.map(findWhole).find(Boolean);
    entry.absorbedBy = repeated ?? find(entry.follows);
    if (repeated && (STRENGTHS[strength] !== "refuted" || repeated.rank[0] === strength)) {
      for (const each of entry.seenAs) repeated.seenAs.push(each);
    }
  }

  const absorbed = new Map<Entry, Entry[]>();
  for (const entry of all) if (entry.absorbedBy) remember(absorbed, survivor(entry), () => []).push(entry);
  const findings = all
    .filter(({ absorbedBy }) => !absorbedBy)
    .map((kept): Finding => {
      const { candidate, witness, seenAs } = kept;
      const { lint, takenFrom, entry, path, message, location } = candidate;
      const sightings = seenAs.flatMap((each) => sightingsOf(diff, each));
      const { conditions, ...others } = otherPlaces(candidate, sightings, options);
      const merged = namedAmong(diff, kept, absorbed.get(kept) ?? [], options.namedPaths ?? []);
      return {
        lint,
        ...(takenFrom && { takenFrom }),
        entry,
        conditions,
        path,
        message,
        location,
        ...others,
        ...(merged.length > 0 && { merged }),
        witness: witness && { ...witness },
      };
    });
  const order = ({ entry, path, lint, message }: Finding): string[] => [entry, path, lint, message];
  return findings.sort((a, b) => compareLists(order(a), order(b)));
}

/** The findings that were merged into one, at the paths that the config names. */
function namedAmong(diff: PackageDiff, kept: Entry, absorbed: readonly Entry[], paths: readonly string[]): Merged[] {
  if (paths.length === 0) return [];
  const repeats = new Set(kept.seenAs);
  return absorbed.flatMap(({ candidate, spared, rank: [strength, level] }) => {
    if (STRENGTHS[strength] === "refuted") return [];
    const isEqual = repeats.has(candidate) && strength === kept.rank[0] && level === kept.rank[1];
    const { lint, takenFrom } = candidate;
    return [candidate, ...spared]
      .flatMap((each) => sightingsOf(diff, each))
      .flatMap(({ entry, paths: seen }) =>
        paths.filter((path) => hasPath(seen, path)).map((path) => ({ lint, takenFrom, entry, path, isEqual })),
      );
  });
}

function entryOf(trial: Trial, order: number, options: LabelOptions): Entry {
  const { candidate, witness, isCollateral, spared } = trial;
  const strength = STRENGTHS.indexOf(isCollateral ? "collateral" : (witness?.status ?? "proven"));
  const labels = labelsOf(trial, options);
  // It also speaks for the other declarations that were spared for its sake.
  const joined = options.acrossLints
    ? spared.filter(({ causes }) => !causes.some((each) => candidate.causes.includes(each)))
    : [];
  const theirs = joined.flatMap((each) => labelsOf({ ...trial, candidate: each }, { acrossLints: true }).offers);
  return {
    ...trial,
    ...labels,
    offers: new Set([...labels.offers, ...theirs]),
    rank: [strength, ...rankOf(candidate, order)],
    seenAs: [candidate, ...spared],
  };
}
