import { UserError } from "../../user-error.js";
import type { Pack } from "../pack/pack.js";
import { chooseLints, loadPackLints } from "../pack/pack-lints.js";
import { type Problem, problemFrom } from "../pack/problem.js";
import { choosePairs, listPairs, type Shard } from "../pairs/pair.js";
import { accept } from "../review/accept.js";
import { replacePending } from "../review/pending.js";
import type { Change } from "../snapshots/change.js";
import { compareLint, type LintResult } from "./compare-lint.js";
import { findStrays } from "./find-strays.js";
import { runTrials, type TrialOptions } from "./run-trials.js";

export interface Selection {
  /** Ids or parts of ids. Default: all lints. */
  filters?: readonly string[];
  /** Default: all pairs. */
  pairs?: readonly string[];
  shard?: Shard;
}

export interface TestOptions extends Selection, Pick<TrialOptions, "onProgress"> {
  /** In CI nothing is written, and nothing is taken from the cache. */
  ci: boolean;
  /** Approve every change that is no regression. */
  update?: boolean;
  /** False leaves the cache unread and unwritten. */
  cache?: boolean;
}

export interface PackResult {
  lints: LintResult[];
  /** Of the pairs that no lint could run on. */
  pairProblems: Problem[];
  strays: Problem[];
  /** What `update` approved. These are no longer among the lints' changes. */
  updated: Change[];
  pairCount: number;
  /** The pairs that were run, and not answered from the cache. */
  freshPairCount: number;
}

export async function testPack(pack: Pack, options: TestOptions): Promise<PackResult> {
  const { ci, update, onProgress } = options;
  if (ci && update) {
    throw new UserError("snapshots are never updated while CI is set", {
      help: "update them on your own machine, and commit them",
    });
  }
  const ids = chooseLints(pack, options.filters ?? []);
  const pairs = choosePairs(pack, options.pairs ?? [], options.shard);
  const allPairs = new Set(listPairs(pack));
  const { loaded, broken } = await loadPackLints(pack, ids);
  const trials = await runTrials(pack, loaded, pairs, { useCache: !ci && options.cache !== false, onProgress });

  const lints = ids.map((id): LintResult => {
    const subject = loaded.find(({ lint }) => lint.id === id);
    try {
      return subject
        ? compareLint(pack, subject, trials, allPairs)
        : { id, problems: broken.get(id) ?? [], changes: [] };
    } catch (error) {
      return { id, problems: [problemFrom(error)], changes: [] };
    }
  });

  const updated = update ? lints.flatMap(({ changes }) => changes.filter(({ regression }) => !regression)) : [];
  accept(pack, updated);
  for (const result of lints) result.changes = result.changes.filter((change) => !updated.includes(change));
  if (!ci) {
    replacePending(
      pack,
      ({ lint, pair }) => ids.includes(lint) && (pairs.includes(pair) || !allPairs.has(pair)),
      lints.flatMap(({ changes }) => changes),
    );
  }
  return {
    lints,
    pairProblems: pairs.flatMap((name) => trials.broken.get(name) ?? []),
    strays: findStrays(pack),
    updated,
    pairCount: pairs.length,
    freshPairCount: trials.fresh,
  };
}

export function lintPassed({ problems, changes }: LintResult): boolean {
  return problems.length + changes.length === 0;
}

export function packPassed({ lints, pairProblems, strays }: PackResult): boolean {
  return lints.every(lintPassed) && pairProblems.length + strays.length === 0;
}
