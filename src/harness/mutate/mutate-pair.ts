import { isDeepStrictEqual } from "node:util";
import { loadPackageDiff } from "../../api/diff/package-diff.js";
import { judge } from "../../causes/judge.js";
import type { Candidate } from "../../lint/candidate.js";
import type { Lint } from "../../lint/lint.js";
import { runLint } from "../../lint/run-lint.js";
import { dropFilter } from "../../query/runtime.js";
import { UserError } from "../../user-error.js";
import type { Pair } from "../pairs/pair.js";
import type { BuiltPair, Workbench } from "../pairs/workbench.js";
import { AS_IN_SNAPSHOTS, outcomeOf } from "../snapshots/outcome.js";

/** A lint without one `@filter`, or without one of its several queries. */
export interface Mutant {
  lint: string;
  /** An index of the lint's queries. */
  query: number | "witness";
  /** Null drops the whole query. */
  filter: number | null;
}

/** The mutants whose snapshot on this pair would differ from their lint's. */
export async function mutatePair(
  bench: Workbench,
  pair: Pair,
  built: BuiltPair,
  lints: readonly Lint[],
  mutants: readonly Mutant[],
): Promise<Mutant[]> {
  const packages = bench.install(pair, built);
  // Skipping what is unchanged would hide the near misses that a filter is there to drop.
  const diff = loadPackageDiff(bench.compiler(), packages.old, packages.new, { skipUnchanged: false });
  const outcome = async (candidates: readonly Candidate[]): Promise<unknown> =>
    outcomeOf(pair.name, await judge(diff, candidates, AS_IN_SNAPSHOTS));
  const caught: Mutant[] = [];
  try {
    for (const lint of lints) {
      const original = runLint(lint, diff);
      let expected: unknown;
      for (const mutant of mutants.filter((each) => each.lint === lint.id)) {
        try {
          const candidates = runLint(mutate(lint, mutant), diff);
          if (isDeepStrictEqual(candidates.map(comparable), original.map(comparable))) continue;
          // More candidates can still merge into the same findings.
          expected ??= await outcome(original);
          if (!isDeepStrictEqual(await outcome(candidates), expected)) caught.push(mutant);
        } catch (error) {
          // Such as a template that meets a null which the filter kept out. The tests would fail.
          if (!(error instanceof UserError)) throw error;
          caught.push(mutant);
        }
      }
    }
    return caught;
  } finally {
    diff.dispose();
  }
}

/** A mutant has one filter less by definition. */
function comparable(candidate: Candidate): object {
  return { ...candidate, conditionCount: 0, place: candidate.place?.id };
}

function mutate(lint: Lint, { query, filter }: Mutant): Lint {
  const { witness } = lint;
  if (query !== "witness") {
    const queries = lint.queries.flatMap((each, index) => {
      if (index !== query) return each;
      return filter === null ? [] : { ...each, plan: dropFilter(each.plan, filter) };
    });
    return { ...lint, queries };
  }
  if (!("template" in witness) || !witness.preparedQuery || filter === null) return lint;
  return { ...lint, witness: { ...witness, preparedQuery: dropFilter(witness.preparedQuery, filter) } };
}
