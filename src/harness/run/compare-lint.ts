import { parseYaml } from "../../lint/parse-yaml.js";
import { describeTrace } from "../explore/trace.js";
import { brokenIntents } from "../intents/broken-intents.js";
import { commandLine, type Pack } from "../pack/pack.js";
import type { PackLint } from "../pack/pack-lints.js";
import type { Problem } from "../pack/problem.js";
import { excerpt } from "../pairs/excerpt.js";
import { basisOf } from "../review/pending.js";
import { readApproved } from "../snapshots/approved.js";
import { type Change, differencesBetween, regressionIn } from "../snapshots/change.js";
import { fires, NOTHING, type Outcome } from "../snapshots/outcome.js";
import type { Trials, TriedPair } from "./run-trials.js";
import type { Trial } from "./test-pair.js";

/** One lint's test. It passes with no problems and no changes. */
export interface LintResult {
  id: string;
  problems: Problem[];
  /** Only what could be approved: a pair with a problem has none. */
  changes: Change[];
}

/** Compares a lint's trials with what is checked in. For a pair that was not run, the snapshot is believed. */
export function compareLint(pack: Pack, subject: PackLint, trials: Trials, allPairs: ReadonlySet<string>): LintResult {
  const { id } = subject.lint;
  const approved = readApproved(pack, id);
  const latest = new Map([...approved].filter(([pair]) => allPairs.has(pair)));
  const problems: Problem[] = [];
  const changes: Change[] = [];
  const broken: Problem[] = [];

  for (const tried of trials.tried) {
    const trial = tried.trials[id];
    if (!trial) continue;
    latest.set(tried.pair.name, trial.outcome);
    problems.push(...trial.problems);
    const intents = trials.intents.get(tried.pair.name)?.filter(({ lint }) => lint === id) ?? [];
    const hasRefuted = Object.keys(trial.refuted).length > 0;
    if (trial.problems.length === 0) broken.push(...brokenIntents(tried.pair.name, intents, trial.firings, hasRefuted));
    const change =
      trial.problems.length === 0 && changeOn(subject, tried, trial, approved.get(tried.pair.name) ?? NOTHING);
    if (change) changes.push(change);
  }
  for (const [pair, before] of approved) {
    const differences = differencesBetween(before, NOTHING);
    if (allPairs.has(pair) || differences.length === 0) continue;
    const note = `There is no test-crates/${pair} any more. Accepting removes its findings and witnesses.`;
    const basis = basisOf(subject.source.text, undefined, before);
    changes.push({ lint: id, pair, basis, differences, proposed: NOTHING, excerpts: {}, refuted: {}, note });
  }

  const isSilent = ![...latest.values()].some(fires);
  if (isSilent && problems.length === 0) problems.push(firesOnNoPair(pack, subject, trials, [...approved.keys()]));
  // A lint that fires nowhere, or against a pair's word, has nothing to approve.
  return { id, problems: [...problems, ...broken], changes: isSilent || broken.length > 0 ? [] : changes };
}

function changeOn(subject: PackLint, { pair, built }: TriedPair, trial: Trial, before: Outcome): Change | undefined {
  const { id } = subject.lint;
  const differences = differencesBetween(before, trial.outcome);
  if (differences.length === 0) return undefined;
  const places = differences.flatMap((difference) =>
    difference.kind === "changed witness" ? [] : (difference.after?.at ?? difference.before?.at ?? []),
  );
  const isSurprise = pair.name !== id && !fires(before) && fires(trial.outcome);
  return {
    lint: id,
    pair: pair.name,
    basis: basisOf(subject.source.text, pair.hash, before),
    differences,
    proposed: trial.outcome,
    excerpts: Object.fromEntries(places.map((at) => [at, excerpt(pair, built, at)])),
    refuted: trial.refuted,
    regression: regressionIn(before, trial.outcome, differences),
    note: isSurprise
      ? `Every lint runs on every pair, and ${id} did not fire on this one before. If the pair does hold that ` +
        `change, accept. If not, you have found a false alarm: reject, and mend ${subject.source.shownAs}.`
      : undefined,
  };
}

function firesOnNoPair(
  pack: Pack,
  { lint, source }: PackLint,
  trials: Trials,
  formerPairs: readonly string[],
): Problem {
  const { id } = lint;
  const message = `${id} fires on no pair${formerPairs.length > 0 ? `; its snapshot has ${formerPairs.join(", ")}` : ""}`;
  if (trials.broken.has(id)) return { message, help: `first mend test-crates/${id}` };
  const own = trials.tried.find(({ pair }) => pair.name === id)?.trials[id];
  if (own?.traces) {
    const yaml = parseYaml(source.text, source.shownAs);
    const traces = lint.queries.map(({ key }, index) => {
      const steps = own.traces?.[index] ?? [];
      const trace = describeTrace(steps, ({ position }) => yaml.placeOfValue(key, position).line ?? 0);
      return `${lint.queries.length > 1 ? `query ${index + 1}` : "the query"} of ${source.shownAs} on pair ${id}:\n${trace}`;
    });
    return {
      message,
      detail: traces.join("\n"),
      help: "mend the step that drops the rows, or make the pair hold the change",
    };
  }
  const refuted = trials.tried.flatMap(({ pair, trials: byLint }) =>
    Object.entries(byLint[id]?.refuted ?? {}).map(([place, code]) => ({ pair: pair.name, place, code })),
  );
  const example = refuted.find(({ pair }) => pair === id) ?? refuted[0];
  if (example) {
    return {
      message: `${message}: every witness is refuted`,
      detail: `${example.place} on pair ${example.pair}:\n${example.code}`,
      help: 'mend the witness: the code after "// use" must stop compiling against new',
    };
  }
  const trace = commandLine(pack, "query", "--lint", id, "--pair", formerPairs[0] ?? "PAIR", "--trace");
  return { message, help: `add the pair test-crates/${id}, or see where the rows are lost: ${trace}` };
}
