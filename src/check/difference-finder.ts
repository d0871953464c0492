import { loadPackageDiff, type PackageDiff } from "../api/diff/package-diff.js";
import { counterpartOf } from "../api/diff/pairing/counterpart.js";
import { judge } from "../causes/judge.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Candidate } from "../lint/candidate.js";
import type { Lint } from "../lint/lint.js";
import { runLints } from "../lint/run-lint.js";
import { exportsInternalTypes } from "../packages/build/stand-in.js";
import type { Difference, FindDifference, Suspects } from "../packages/build/vet-build.js";
import { UserError } from "../user-error.js";
import { type Layer, setting } from "./config/layer.js";

/** Compares a build with its own sources as it would two versions. Only what a witness proves is a difference. */
export function differenceFinder(
  lints: readonly Lint[],
  layers: readonly Layer[],
  compiler: () => Compiler,
): FindDifference {
  return async (from, to, suspects) => {
    let diff: PackageDiff | undefined;
    try {
      // A witness that exhausts the compiler must not take the check's own process with it.
      const apart = { ...compiler(), checkAtHome: undefined };
      // The JavaScript is the same on both sides, or is not in question.
      diff = loadPackageDiff(
        apart,
        { ...from, hasStandInScripts: true },
        { ...to, hasStandInScripts: true },
        {
          nonPublicTags: setting(layers, "nonPublicTags"),
          excludeEntries: layers.flatMap(({ settings }) => settings.excludeEntries ?? []),
        },
      );
      return await firstDifference(diff, lints, suspects);
    } catch (error) {
      // The check itself will say what is wrong with the build.
      if (error instanceof UserError) return undefined;
      throw error;
    } finally {
      diff?.dispose();
    }
  };
}

/** Each batch of candidates is this many times the size of the one before it. */
const BATCHES = { first: 25, growth: 4 };

/** One proof settles it, and a bundler's output can differ harmlessly in thousands of places. */
async function firstDifference(
  diff: PackageDiff,
  lints: readonly Lint[],
  suspects: Suspects,
): Promise<Difference | undefined> {
  diff.guard(() => diff.comparison);
  // What the draft's files import, or ask of a compiler, comes of how it was made.
  const aboutApi = lints.filter(({ about, groups }) => about === "change" && !groups.includes("compilers"));
  const candidates = runLints(aboutApi, diff).sort((a, b) => a.depth - b.depth);
  const suspected = new Set(suspects.among([...new Set(candidates.flatMap(nameOf))]));
  const isAtSuspect = (place: { path: string }): boolean => nameOf(place).some((name) => suspected.has(name));
  const mayBeAdded = exportsInternalTypes(diff.baseline.version.loaded.pkg.manifest);
  const isByBundler = ({ place }: Candidate): boolean =>
    mayBeAdded && place?.kind === "Item" && !place.isValue && !counterpartOf(place);
  const others = suspects.only ? [] : candidates.filter((each) => !isAtSuspect(each) && !isByBundler(each));
  const batches = [candidates.filter(isAtSuspect)];
  for (let size = BATCHES.first; others.length > 0; size *= BATCHES.growth) batches.push(others.splice(0, size));

  const unresolvedIn = (wanted: string): string[] =>
    diff.unresolvedImports.filter(({ side }) => side === wanted).map(({ specifier }) => specifier);
  const known = new Set(unresolvedIn("baseline"));
  const isCertain = unresolvedIn("current").every((name) => known.has(name));
  for (const batch of batches) {
    const findings = await judge(diff, batch, { acrossLints: true, withoutRefuted: true });
    const proven = findings.find(({ witness }) => witness?.status === "proven");
    if (proven) return { path: proven.path, message: proven.message, isCertain, isAtSuspect: isAtSuspect(proven) };
  }
  return undefined;
}

/** Such as `limit` for `get(retry).limit`. */
function nameOf({ path }: { path: string }): string[] {
  return /(?:^|\.)(?!default$)(\w+)$/.exec(path)?.slice(1) ?? [];
}
