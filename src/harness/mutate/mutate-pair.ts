import { isDeepStrictEqual } from "node:util";
import { loadPackageDiff } from "../../api/diff/package-diff.js";
import { judge } from "../../causes/judge.js";
import type { Lint } from "../../lint/lint.js";
import { type Candidate, preparedQueryOf, runLint } from "../../lint/run-lint.js";
import { dropFilter } from "../../query/runtime.js";
import { UserError } from "../../user-error.js";
import type { Pair } from "../pairs/pair.js";
import type { BuiltPair, Workbench } from "../pairs/workbench.js";
import { outcomeOf } from "../snapshots/outcome.js";

/** A lint without one `@filter`. */
export interface Mutant {
  lint: string;
  query: "lint" | "witness";
  filter: number;
}

/** The mutants whose snapshot on this pair would differ from their lint's. */
export function mutatePair(
  bench: Workbench,
  pair: Pair,
  built: BuiltPair,
  lints: readonly Lint[],
  mutants: readonly Mutant[],
): Mutant[] {
  const packages = bench.install(pair, built);
  // Skipping what is unchanged would hide the near misses that a filter is there to drop.
  const diff = loadPackageDiff(bench.compiler(), packages.old, packages.new, { skipUnchanged: false });
  try {
    return lints.flatMap((lint) => {
      const original = runLint(lint, diff);
      let expected: unknown;
      return mutants.filter((mutant) => {
        if (mutant.lint !== lint.id) return false;
        try {
          const candidates = runLint(mutate(lint, mutant), diff);
          if (isDeepStrictEqual(candidates.map(comparable), original.map(comparable))) return false;
          // More candidates can still merge into the same findings.
          expected ??= outcomeOf(pair.name, judge(diff, original));
          return !isDeepStrictEqual(outcomeOf(pair.name, judge(diff, candidates)), expected);
        } catch (error) {
          // Such as a template that meets a null which the filter kept out. The tests would fail.
          if (error instanceof UserError) return true;
          throw error;
        }
      });
    });
  } finally {
    diff.dispose();
  }
}

/** A mutant has one filter less by definition. */
function comparable(candidate: Candidate): Candidate {
  return { ...candidate, conditionCount: 0 };
}

function mutate(lint: Lint, { query, filter }: Mutant): Lint {
  const { witness } = lint;
  if (query === "lint") return { ...lint, preparedQuery: dropFilter(preparedQueryOf(lint), filter) };
  if ("none" in witness || !witness.preparedQuery) return lint;
  return { ...lint, witness: { ...witness, preparedQuery: dropFilter(witness.preparedQuery, filter) } };
}
