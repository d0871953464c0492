import { type Intent, readIntents } from "../intents/intent.js";
import type { Pack } from "../pack/pack.js";
import { listLints, type PackLint } from "../pack/pack-lints.js";
import { findPlaceholders } from "../pack/placeholders.js";
import { type Problem, problemFrom } from "../pack/problem.js";
import { withScratch } from "../pack/scratch.js";
import { type Pair, readPair, SIDES } from "../pairs/pair.js";
import type { BuiltPair } from "../pairs/workbench.js";
import { NOTHING, proverOf } from "../snapshots/outcome.js";
import { type PairCache, readPairCache, writePairCache } from "./pair-cache.js";
import { recompileWitnesses, type WitnessedPair, type WitnessFile } from "./recompile-witnesses.js";
import { knownToSelectNothing } from "./recording.js";
import { rerunWitnesses } from "./rerun-witnesses.js";
import type { Job } from "./run-job.js";
import { runJobs } from "./run-jobs.js";
import type { Trial } from "./test-pair.js";

export interface TriedPair {
  pair: Pair;
  built: BuiltPair;
  /** By lint. */
  trials: Record<string, Trial>;
}

export interface Trials {
  /** In the order of their names. */
  tried: TriedPair[];
  /** What the comments of each of those say, by its name. */
  intents: Map<string, Intent[]>;
  /** The pairs on which no lint could run. */
  broken: Map<string, Problem[]>;
  /** How many pairs the cache could not answer for. */
  fresh: number;
}

export interface TrialOptions {
  useCache: boolean;
  onProgress?: (done: number, total: number) => void;
}

/** Runs each lint on each pair, except where the cache has that very trial, and has `tsc` and `node` confirm the witnesses. */
export async function runTrials(
  pack: Pack,
  lints: readonly PackLint[],
  pairNames: readonly string[],
  { useCache, onProgress }: TrialOptions,
): Promise<Trials> {
  const { pairs, intents, broken } = readPairs(pack, pairNames);
  const caches = new Map<string, PairCache>();
  const jobs: Job[] = [];
  for (const pair of pairs) {
    const cache = useCache ? readPairCache(pack, pair) : undefined;
    if (cache) caches.set(pair.name, cache);
    const missing: string[] = [];
    for (const { lint, hash } of lints) {
      if (cache?.trials[lint.id]?.hash === hash) continue;
      // A lint that selects nothing on its own pair is run all the same, for the trace.
      if (cache?.recordings && lint.id !== pair.name && knownToSelectNothing(lint, cache.recordings)) {
        cache.trials[lint.id] = { hash, trial: { outcome: NOTHING, problems: [], refuted: {}, firings: [] } };
      } else missing.push(lint.id);
    }
    const recordings = useCache ? (cache?.recordings ?? { change: {}, old: {}, new: {} }) : undefined;
    if (!cache || missing.length > 0) jobs.push({ pair, built: cache?.built, lints: missing, recordings });
  }

  const fresh: (TriedPair & Pick<PairCache, "recordings">)[] = [];
  let done = 0;
  await runJobs(
    lints.map(({ lint }) => lint),
    jobs.map((job) => () => job),
    ({ pair }, result) => {
      if ("problem" in result) broken.set(pair.name, [result.problem]);
      else fresh.push({ pair, ...result });
      onProgress?.(++done, jobs.length);
    },
  );
  await confirmWitnesses(fresh);

  for (const { pair, built, trials, recordings } of fresh) {
    const cache = { built, trials: { ...caches.get(pair.name)?.trials } };
    for (const { lint, hash } of lints) {
      const trial = trials[lint.id];
      if (trial && Object.hasOwn(trials, lint.id)) cache.trials[lint.id] = { hash, trial };
    }
    caches.set(pair.name, cache);
    // A problem may be an accident, such as a compiler that died, so it is never replayed.
    const sound = Object.entries(cache.trials).filter(([, { trial }]) => trial.problems.length === 0);
    if (useCache) writePairCache(pack, pair, { built, trials: Object.fromEntries(sound), recordings });
  }
  const tried = pairs.flatMap((pair) => {
    const cache = caches.get(pair.name);
    if (!cache || broken.has(pair.name)) return [];
    const trials = Object.entries(cache.trials).map(([id, { trial }]) => [id, trial]);
    return [{ pair, built: cache.built, trials: Object.fromEntries(trials) }];
  });
  return { tried, intents, broken, fresh: pairNames.length - pairs.length + jobs.length };
}

function readPairs(pack: Pack, names: readonly string[]): { pairs: Pair[] } & Pick<Trials, "intents" | "broken"> {
  const ids = listLints(pack).map(({ id }) => id);
  const intents = new Map<string, Intent[]>();
  const pairs: Pair[] = [];
  const broken = new Map<string, Problem[]>();
  for (const name of names) {
    try {
      const pair = readPair(pack, name);
      const placeholders = SIDES.flatMap((side) => findPlaceholders(pair[side], `test-crates/${name}/${side}/`));
      intents.set(name, readIntents(pair, ids));
      if (placeholders.length > 0) broken.set(name, placeholders);
      else pairs.push(pair);
    } catch (error) {
      broken.set(name, [problemFrom(error)]);
    }
  }
  return { pairs, intents, broken };
}

/** The text that is recompiled is the text that must be checked in, so this also covers a witness awaiting review. */
async function confirmWitnesses(tried: readonly TriedPair[]): Promise<void> {
  const owners = new Map<WitnessFile, Trial>();
  const witnessed = tried.map(({ built, trials }): WitnessedPair => {
    const witnesses = Object.entries(trials).flatMap(([lint, trial]) =>
      Object.entries(trial.outcome.witnesses).map(([name, text]) => {
        const witness = { lint, name, text };
        owners.set(witness, trial);
        return witness;
      }),
    );
    return { sides: { old: built.old.files, new: built.new.files }, witnesses };
  });
  if (owners.size === 0) return;
  const by = (prover: string): WitnessedPair[] =>
    witnessed.map((pair) => ({ ...pair, witnesses: pair.witnesses.filter(({ text }) => proverOf(text) === prover) }));
  const problems = await withScratch(async (scratch) => [
    ...(await recompileWitnesses(by("tsc"), scratch.folder())),
    ...(await rerunWitnesses(by("node"), scratch.folder())),
  ]);
  for (const [witness, problem] of problems) owners.get(witness)?.problems.push(problem);
}
