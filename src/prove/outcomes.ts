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

/** In characters. A program costs more than reading a few small files that may not be needed. */
const SMALL_CHUNK = 50_000;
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
      // An invalid variation is the least telling, and one that still compiles adds nothing to a refutation.
      if (side === "current") return !(isInvalid && portion.bestSoFar);
      return !(stillCompiles && (portion.bestSoFar === "refuted" || earlier.includes("refuted")));
    };
  const onBaseline = (attempts: readonly Attempt[]): Promise<void> =>
    compileAll(diff, "baseline", attempts, compiled, { matters: mattersTo("baseline") });
  const takenOver = new Set<Portion | undefined>();
  const onCurrent = (portions: readonly Portion[], prover: Side): Promise<void> =>
    compileAll(diff, "current", portions.flatMap(sourcesOf), compiled, {
      prover,
      matters: (source) =>
        takenOver.has(owners.get(source)?.portion) === (prover === "baseline") && mattersTo("current")(source),
    });

  const isSmall =
    chunk.flatMap(({ attempts }) => attempts).reduce((size, { code }) => size + code.length, 0) < SMALL_CHUNK;
  const waits = ({ bestSoFar }: Portion): boolean => bestSoFar === "refuted" && !isSmall;
  const current = onCurrent(chunk, "current");
  // Failing costs far more than passing, so the baseline's prover is often done long before the other.
  const baselineThenHelp = async (): Promise<void> => {
    await onBaseline(chunk.flatMap((portion) => (waits(portion) ? [] : portion.attempts)));
    if (await settlesWithin(current, WORTH_HELPING_MILLISECONDS)) return;
    const untouched = chunk.filter(({ attempts }) => attempts.length > 0 && !attempts.some((each) => after.has(each)));
    const half = untouched.filter((_, index) => index % 2 === 1);
    for (const portion of half) takenOver.add(portion);
    await onCurrent(half, "baseline");
  };
  await Promise.all([current, baselineThenHelp()]);
  await onBaseline(chunk.filter(waits).flatMap(({ attempts }) => attempts.filter((each) => after.get(each)?.length)));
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
