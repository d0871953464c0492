import { loadPackageDiff, type PackageDiff } from "../api/diff/package-diff.js";
import { findChanges } from "../causes/find-changes.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Lint } from "../lint/lint.js";
import type { Difference, FindDifference } from "../packages/build/vet-build.js";
import { UserError } from "../user-error.js";
import { type Layer, setting } from "./config/layer.js";

/** Compares a build with its own sources as it would two versions. Only what a witness proves is a difference. */
export function differenceFinder(
  lints: readonly Lint[],
  layers: readonly Layer[],
  compiler: () => Compiler,
): FindDifference {
  return async (built, draft) => {
    let diff: PackageDiff | undefined;
    try {
      // A witness that exhausts the compiler must not take the check's own process with it.
      const apart = { ...compiler(), checkAtHome: undefined };
      // The JavaScript is the same on both sides, or is not in question.
      diff = loadPackageDiff(
        apart,
        { ...built, hasStandInScripts: true },
        { ...draft, hasStandInScripts: true },
        {
          nonPublicTags: setting(layers, "nonPublicTags"),
          excludeEntries: layers.flatMap(({ settings }) => settings.excludeEntries ?? []),
        },
      );
      return await firstDifference(diff, lints);
    } catch (error) {
      // The check itself will say what is wrong with the build.
      if (error instanceof UserError) return undefined;
      throw error;
    } finally {
      diff?.dispose();
    }
  };
}

async function firstDifference(diff: PackageDiff, lints: readonly Lint[]): Promise<Difference | undefined> {
  const aboutChanges = lints.filter(({ about }) => about === "change");
  const findings = await findChanges(diff, aboutChanges, { withoutRefuted: true });
  const proven = findings.filter(({ witness }) => witness?.status === "proven");
  if (!proven[0]) return undefined;
  const unresolvedIn = (wanted: string): string[] =>
    diff.unresolvedImports.filter(({ side }) => side === wanted).map(({ specifier }) => specifier);
  const known = new Set(unresolvedIn("baseline"));
  return {
    message: proven[0].message,
    isCertain: unresolvedIn("current").every((name) => known.has(name)),
    names: proven.flatMap(({ path }) => /(?:^|\.)(?!default$)(\w+)$/.exec(path)?.[1] ?? []),
  };
}
