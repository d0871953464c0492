import { type KeyPath, parseYaml } from "../../lint/parse-yaml.js";
import { type Filter, listFilters, type PreparedQuery, printFilter } from "../../query/runtime.js";
import type { Pack } from "../pack/pack.js";
import { chooseLints, loadPackLints, type PackLint } from "../pack/pack-lints.js";
import type { Problem } from "../pack/problem.js";
import { choosePairs, type Pair, readPair } from "../pairs/pair.js";
import type { BuiltPair } from "../pairs/workbench.js";
import { readPairCache } from "../run/pair-cache.js";
import type { Job } from "../run/run-job.js";
import { runJobs } from "../run/run-jobs.js";
import type { TestOptions } from "../run/test-pack.js";
import { readSnapshot } from "../snapshots/approved.js";
import type { Mutant } from "./mutate-pair.js";

export interface MutationResult {
  filterCount: number;
  /** One for each filter, and each of several queries, whose loss no pair notices. */
  survivors: Problem[];
  /** Why a lint or a pair could not take part. */
  problems: Problem[];
}

interface Living {
  mutant: Mutant;
  subject: PackLint;
  /** Of its query, in the lint's file. */
  key: KeyPath;
  filter?: Filter;
}

const keyOf = ({ lint, query, filter }: Mutant): string => `${lint} ${query} ${filter}`;

/** Drops each `@filter` in turn, and looks for a pair on which the snapshot would then change. */
export async function mutatePack(pack: Pack, options: TestOptions): Promise<MutationResult> {
  const { loaded, broken } = await loadPackLints(pack, chooseLints(pack, options.filters ?? []));
  const pairs = choosePairs(pack, options.pairs ?? []).map((name) => readPair(pack, name));
  const living = new Map(loaded.flatMap(mutantsOf).map((entry) => [keyOf(entry.mutant), entry]));
  const filterCount = [...living.values()].filter(({ filter }) => filter).length;
  const problems = [...broken.values()].flat();
  const builds = new Map<Pair["name"], BuiltPair>();
  const snapshots = new Map(loaded.map(({ lint }) => [lint.id, readSnapshot(pack, lint.id)]));
  const useCache = !options.ci && options.cache !== false;

  // Nearly every mutant is caught where its lint fires, so only the rest are tried on the other pairs.
  let done = 0;
  for (const whereItFires of [true, false]) {
    if (living.size === 0) break;
    const jobOn = (pair: Pair): Job | undefined => {
      options.onProgress?.(++done, 2 * pairs.length);
      const mutants = [...living.values()]
        .map(({ mutant }) => mutant)
        .filter(({ lint }) => snapshots.get(lint)?.has(pair.name) === whereItFires);
      if (mutants.length === 0) return undefined;
      const built = builds.get(pair.name) ?? (useCache ? readPairCache(pack, pair)?.built : undefined);
      return { pair, built, lints: mutants.map(({ lint }) => lint), mutants };
    };
    await runJobs(
      loaded.map(({ lint }) => lint),
      pairs.map((pair) => () => jobOn(pair)),
      ({ pair }, result) => {
        if ("problem" in result) return void problems.push(result.problem);
        builds.set(pair.name, result.built);
        for (const mutant of result.caught) living.delete(keyOf(mutant));
      },
    );
  }
  return { filterCount, survivors: [...living.values()].map(describeSurvivor), problems };
}

function mutantsOf(subject: PackLint): Living[] {
  const { id: lint, queries, witness } = subject.lint;
  const ofFilters = (query: Mutant["query"], key: KeyPath, plan: PreparedQuery | undefined): Living[] =>
    (plan ? listFilters(plan) : []).map((filter) => ({
      mutant: { lint, query, filter: filter.id },
      subject,
      key,
      filter,
    }));
  return [
    ...queries.flatMap(({ key, plan }, query) => [
      ...(queries.length > 1 ? [{ mutant: { lint, query, filter: null }, subject, key }] : []),
      ...ofFilters(query, key, plan),
    ]),
    ...ofFilters("witness", ["witness", "query"], "template" in witness ? witness.preparedQuery : undefined),
  ];
}

function describeSurvivor({ subject: { source }, key, filter }: Living): Problem {
  const { file, line, column } = parseYaml(source.text, source.shownAs).placeOfValue(key, filter?.position);
  const [place, pair] = [`${file}:${line}:${column}`, `test-crates/${source.id}`];
  if (!filter) {
    const help = `add a change to ${pair} that only this query finds, or remove the query`;
    return { message: `${place}: no pair needs this query`, help };
  }
  return {
    message: `${place}: no pair needs the filter \`${printFilter(filter)}\``,
    help: `add a near miss to ${pair} that only this filter keeps out, or remove the filter`,
  };
}
