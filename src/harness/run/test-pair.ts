import { loadPackageDiff, type PackageDiff } from "../../api/diff/package-diff.js";
import { judge } from "../../causes/judge.js";
import type { Candidate } from "../../lint/candidate.js";
import type { Lint } from "../../lint/lint.js";
import { runLint } from "../../lint/run-lint.js";
import type { PackageOnDisk } from "../../packages/package-on-disk.js";
import type { Finding } from "../../prove/finding.js";
import type { TraceStep } from "../../query/runtime.js";
import { UserError } from "../../user-error.js";
import { traceQuery } from "../explore/trace.js";
import { type Firing, firingsOf } from "../intents/firings.js";
import { type Problem, problemFrom } from "../pack/problem.js";
import { type Pair, SIDES, type Side } from "../pairs/pair.js";
import type { BuiltPair, Workbench } from "../pairs/workbench.js";
import { AS_IN_SNAPSHOTS, type Outcome, outcomeOf, placeOf } from "../snapshots/outcome.js";
import { describeWitness } from "./describe-witness.js";
import { type Recording, type Recordings, selectsNothing } from "./recording.js";

/** One lint on one pair. */
export interface Trial {
  outcome: Outcome;
  problems: Problem[];
  /** The code of each refuted witness, by `placeOf` its finding. */
  refuted: Record<string, string>;
  /** Where its findings lie in the pair's source. */
  firings: Firing[];
  /** For each query, where the rows were lost, if the lint finds nothing on the pair of its own name. */
  traces?: TraceStep[][];
}

/** Runs lints from old to new, and on each side against itself. Returns their trials by id, and adds to `recordings`. */
export async function testPair(
  bench: Workbench,
  pair: Pair,
  built: BuiltPair,
  lints: readonly Lint[],
  recordings?: Recordings,
): Promise<Record<string, Trial>> {
  const packages = bench.install(pair, built);
  const problems = new Map(lints.map((lint) => [lint, [] as Problem[]]));
  const attempt = <T>(lint: Lint, step: () => T[]): T[] => {
    try {
      return step();
    } catch (error) {
      problems.get(lint)?.push(problemFrom(error, `on pair ${pair.name}: `));
      return [];
    }
  };
  const candidates = (lint: Lint, diff: PackageDiff, recording: Recording | null | undefined): Candidate[] =>
    attempt(lint, () => (recording && selectsNothing(lint, diff, recording) ? [] : rendered(lint, diff)));

  const trials: Record<string, Trial> = {};
  const diff = loadPackageDiff(bench.compiler(), packages.old, packages.new);
  try {
    const selected = new Map(lints.map((lint) => [lint, candidates(lint, diff, recordings?.change)]));
    const findings = await judge(diff, [...selected.values()].flat(), AS_IN_SNAPSHOTS);
    for (const [lint, own] of problems) {
      const found = findings.filter((finding) => finding.lint === lint.id);
      const firings = diff.guard(() => firingsOf(found, selected.get(lint) ?? [], built));
      const trial: Trial = { outcome: outcomeOf(pair.name, found), problems: own, refuted: {}, firings };
      for (const finding of found) noteUnproven(trial, finding, pair, bench);
      if (found.length === 0 && own.length === 0 && lint.id === pair.name) {
        trial.traces = attempt(lint, () =>
          lint.queries.map((query) => traceQuery(diff, query.plan, query.arguments).steps),
        );
      }
      trials[lint.id] = trial;
    }
  } finally {
    diff.dispose();
  }

  for (const side of SIDES) {
    const same = againstItself(bench, packages[side], side);
    if (!same) {
      if (recordings) recordings[side] = null;
      continue;
    }
    try {
      for (const [lint, own] of problems) {
        // Candidates count here, not findings: between equal sides every witness is refuted, whatever the query.
        const found = own.length > 0 || lint.about === "version" ? [] : candidates(lint, same, recordings?.[side]);
        if (found.length === 0) continue;
        own.push({
          message: `${lint.id} fires on ${side} against ${side} of pair ${pair.name}`,
          detail: [...new Set(found.map(({ message }) => message))].join("\n"),
          help: "nothing changes between a version and itself: add a filter that compares the baseline with the current, or write `about: version`",
        });
      }
    } finally {
      same.dispose();
    }
  }
  return trials;
}

/** A template that cannot be rendered is a problem of its lint, and must show here and not while proving. */
function rendered(lint: Lint, diff: PackageDiff): Candidate[] {
  return diff.guard(() => runLint(lint, diff).map((candidate) => ({ ...candidate })));
}

function againstItself(bench: Workbench, version: PackageOnDisk, side: Side): PackageDiff | undefined {
  try {
    // With skipping on, the lints would be shown nothing, and this test could not fail.
    return loadPackageDiff(bench.compiler(), version, version, { skipUnchanged: false });
  } catch (error) {
    // A new side may have lost all its declarations. It loaded as the current version, but can be no baseline.
    if (side === "new" && error instanceof UserError && /declarations/.test(error.message)) return undefined;
    throw error;
  }
}

function noteUnproven(trial: Trial, finding: Finding, pair: Pair, bench: Workbench): void {
  const { witness, lint, path } = finding;
  if (witness?.status === "refuted") trial.refuted[placeOf(finding)] = describeWitness(witness);
  const isUndecided =
    witness?.status === "inconclusive" || (witness?.status === "not-run" && witness.prover === "node");
  if (!isUndecided) return;
  trial.problems.push({
    message: bench.tidy(
      `the witness of ${lint} for ${path} on pair ${pair.name} is ${witness.status}: ${witness.reason}`,
    ),
    detail: bench.tidy(describeWitness(witness)),
    help:
      witness.prover === "node"
        ? "mend the witness or the pair: it must load against old, and throw against new"
        : 'mend the witness: it must compile against old, and fail against new only after "// use"',
  });
}
