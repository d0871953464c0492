import { isDeepStrictEqual } from "node:util";
import { fires, type Outcome, placeOf, type RecordedFinding } from "./outcome.js";

export type Difference =
  | { kind: "missing finding"; before: RecordedFinding; after?: undefined }
  | { kind: "new finding"; before?: undefined; after: RecordedFinding }
  | { kind: "changed finding"; before: RecordedFinding; after: RecordedFinding }
  | { kind: "changed witness"; file: string; before: string; after: string };

/** How one lint's outcome on one pair differs from what is checked in. */
export interface Change {
  lint: string;
  pair: string;
  /** A hash of the lint, the pair and the snapshot that were compared. */
  basis: string;
  differences: Difference[];
  proposed: Outcome;
  /** Lines of the pair, by the `at` of the findings that differ. */
  excerpts: Record<string, string[]>;
  /** The code of each refuted witness, by `placeOf` its finding. */
  refuted: Record<string, string>;
  /** What the reviewer should know. */
  note?: string;
  /** Why a bulk update must not approve it. */
  regression?: string;
}

export function differencesBetween(before: Outcome, after: Outcome): Difference[] {
  const differences: Difference[] = [];
  const unmatched = new Set(before.findings);
  const matches = new Map<RecordedFinding, RecordedFinding>();
  // Several findings can share a path, so the closest matches are made first.
  const samePlace = (a: RecordedFinding, b: RecordedFinding): boolean => placeOf(a) === placeOf(b);
  const sameMessage = (a: RecordedFinding, b: RecordedFinding): boolean => samePlace(a, b) && a.message === b.message;
  for (const isMatch of [isDeepStrictEqual, sameMessage, samePlace]) {
    for (const finding of after.findings) {
      const match = matches.has(finding) ? undefined : [...unmatched].find((old) => isMatch(old, finding));
      if (!match) continue;
      matches.set(finding, match);
      unmatched.delete(match);
    }
  }

  for (const finding of unmatched) differences.push({ kind: "missing finding", before: finding });
  for (const finding of after.findings) {
    const old = matches.get(finding);
    if (!old) differences.push({ kind: "new finding", after: finding });
    else if (!isDeepStrictEqual(old, finding))
      differences.push({ kind: "changed finding", before: old, after: finding });
  }
  for (const file of Object.keys({ ...before.witnesses, ...after.witnesses }).sort()) {
    const texts = { before: before.witnesses[file] ?? "", after: after.witnesses[file] ?? "" };
    if (texts.before !== texts.after) differences.push({ kind: "changed witness", file, ...texts });
  }
  return differences;
}

/** A lint that has gone quiet looks like success to everyone downstream, so a person must approve it. */
export function regressionIn(before: Outcome, after: Outcome, differences: readonly Difference[]): string | undefined {
  for (const difference of differences) {
    if (difference.kind !== "changed finding") continue;
    const { path, status } = difference.after;
    if (difference.before.status === "proven" && status !== "proven") {
      return `the witness for ${path} is no longer proven (now: ${status})`;
    }
  }
  return fires(before) && !fires(after) ? "the lint stopped firing on this pair" : undefined;
}
