import type { Lint } from "../../lint/lint.js";
import { type Mutant, mutatePair } from "../mutate/mutate-pair.js";
import { type Problem, problemFrom } from "../pack/problem.js";
import type { Pair } from "../pairs/pair.js";
import type { BuiltPair, Workbench } from "../pairs/workbench.js";
import type { Recordings } from "./recording.js";
import { type Trial, testPair } from "./test-pair.js";

/** The work on one pair. Plain data, so that any thread can do it. */
export interface Job {
  pair: Pair;
  /** An earlier build of the same files. */
  built?: BuiltPair;
  /** By id. */
  lints: readonly string[];
  /** What is recorded so far. Without it, nothing is. */
  recordings?: Recordings;
  /** Run in place of the tests. */
  mutants?: readonly Mutant[];
}

export type JobResult =
  { problem: Problem } | { built: BuiltPair; trials: Record<string, Trial>; caught: Mutant[]; recordings?: Recordings };

export async function runJob(bench: Workbench, allLints: readonly Lint[], job: Job): Promise<JobResult> {
  const { pair, mutants, recordings } = job;
  const lints = allLints.filter(({ id }) => job.lints.includes(id));
  try {
    const built = job.built ?? bench.build(pair);
    if (mutants) return { built, trials: {}, caught: await mutatePair(bench, pair, built, lints, mutants) };
    return {
      built,
      trials: lints.length > 0 ? await testPair(bench, pair, built, lints, recordings) : {},
      caught: [],
      recordings,
    };
  } catch (error) {
    const problem = problemFrom(error);
    // The cause may be a compiler that died or ran out of time, which the next pair must not inherit.
    bench.close();
    return { problem: { ...problem, message: bench.tidy(problem.message) } };
  }
}
