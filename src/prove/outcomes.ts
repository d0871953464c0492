import { EventEmitter, once } from "node:events";
import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Side } from "../api/program/span.js";
import type { Attempt } from "./attempts.js";
import { type Compiled, compileAll, type Source } from "./compile.js";
import { type Outcome, verdictOf } from "./verdict.js";

/** Some variations of one witness. */
export interface Portion {
  attempts: readonly Attempt[];
  /** The most telling verdict of the earlier rounds. */
  bestSoFar: Outcome["verdict"] | undefined;
}

/** A second process has to read the package before it can help. */
const WORTH_HELPING_MILLISECONDS = 700;

/** Compiles a chunk against both versions at once. A variation that was cut off, or does not matter, has no outcome. */
export async function outcomesOf(
  diff: PackageDiff,
  chunk: readonly Portion[],
  compiled: Compiled,
): Promise<Outcome[][]> {
  const { baseline: before, current: after } = compiled.errors;
  const owners = new Map<Source, { attempt: Attempt; portion: Portion }>();
  for (const portion of chunk) {
    for (const attempt of portion.attempts)
      owners.set(attempt, { attempt, portion }).set(attempt.control ?? attempt, { attempt, portion });
  }

  const outcomes = new Map<Attempt, Outcome>();
  function outcomeOf(attempt: Attempt): Outcome | undefined {
    const [old, errors] = [before.get(attempt), after.get(attempt)];
    if (old && errors && !outcomes.has(attempt)) {
      const verdict = verdictOf(attempt, old, errors, attempt.control ? after.get(attempt.control) : []);
      if (verdict) outcomes.set(attempt, { verdict, attempt, before: old, after: errors });
    }
    return outcomes.get(attempt);
  }

  /** Files are checked one by one, so what either compiler has found so far spares both some work. */
  const mattersTo =
    (side: Side) =>
    (source: Source): boolean => {
      const { attempt, portion } = owners.get(source) as { attempt: Attempt; portion: Portion };
      const earlier = portion.attempts
        .slice(0, portion.attempts.indexOf(attempt))
        .map((each) => outcomeOf(each)?.verdict);
      if (earlier.includes("proven")) return false;
      const [isInvalid, stillCompiles] = [Boolean(before.get(attempt)?.length), after.get(attempt)?.length === 0];
      if (source !== attempt) return !isInvalid && !stillCompiles;
      // An invalid variation is the least telling.
      return side === "baseline" || !(isInvalid && portion.bestSoFar);
    };
  // A variation that the baseline refuses proves nothing, and can cost the other compiler dearly.
  const progress = new EventEmitter().setMaxListeners(0);
  let isBaselineDone = false;
  async function whenDue(source: Source): Promise<void> {
    const { attempt, portion } = owners.get(source) as { attempt: Attempt; portion: Portion };
    const isPending = (): boolean => !before.has(attempt) && !compiled.cutOffs.has(source.origin);
    while (portion.bestSoFar && !isBaselineDone && isPending() && mattersTo("baseline")(attempt))
      await once(progress, "step");
  }
  const onProgress = (): void => void progress.emit("step");
  const takenOver = new Set<Portion | undefined>();
  const onCurrent = (portions: readonly Portion[], prover: Side): Promise<void> =>
    compileAll(diff, "current", portions.flatMap(sourcesOf), compiled, {
      prover,
      whenDue,
      matters: (source) =>
        takenOver.has(owners.get(source)?.portion) === (prover === "baseline") && mattersTo("current")(source),
    });

  const current = onCurrent(chunk, "current");
  // Failing costs far more than passing, so the baseline's prover is often done long before the other.
  const baselineThenHelp = async (): Promise<void> => {
    const attempts = chunk.flatMap((portion) => portion.attempts);
    await compileAll(diff, "baseline", attempts, compiled, { matters: mattersTo("baseline"), onProgress }).finally(
      () => {
        isBaselineDone = true;
        onProgress();
      },
    );
    if (await settlesWithin(current, WORTH_HELPING_MILLISECONDS)) return;
    const untouched = chunk.filter(({ attempts }) => attempts.length > 0 && !attempts.some((each) => after.has(each)));
    const half = untouched.filter((_, index) => index % 2 === 1);
    for (const portion of half) takenOver.add(portion);
    await onCurrent(half, "baseline");
  };
  await Promise.all([current, baselineThenHelp()]);
  return chunk.map(({ attempts }) => attempts.flatMap((attempt) => outcomeOf(attempt) ?? []));
}

function sourcesOf({ attempts }: Portion): Source[] {
  return attempts.flatMap((attempt) => (attempt.control ? [attempt, attempt.control] : attempt));
}

function settlesWithin(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(settle, settle);
  });
}
