import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Side } from "../api/program/span.js";
import { compileAtHome } from "./at-home.js";
import type { Attempt } from "./attempts.js";
import { type Compiled, compileAll, type Source } from "./compile.js";
import { isExcusable } from "./excused.js";
import { shareOut, type Workload } from "./share-out.js";
import { type Outcome, outcomeFrom } from "./verdict.js";

/** What one round does for one witness. */
export interface Portion {
  /** These get a verdict: each is compiled against both versions, with its control. */
  whole: readonly Attempt[];
  /** These are compiled against one version, which shows that most of them can tell nothing new. */
  sifted: readonly Attempt[];
  sieve: Side;
}

export interface PortionResult {
  /** Of the whole ones. One that was cut off, or that comes after a proof, has none. */
  outcomes: Outcome[];
  /** The sifted ones that the baseline accepts, or that the current version refuses. */
  left: Attempt[];
  /** Those that the current version was spared, as it is slow on this witness. */
  unsifted: Attempt[];
}

/** A variation that the baseline refuses can cost the other compiler dearly. Past this, the baseline is asked first. */
const [SLOW_SECONDS, USUAL_SECONDS] = [0.3, 0.005];

/**
 * A type that is too deep or too complex is an error only in the first file of a program that meets it. So a proof with
 * such an error counts once the baseline has accepted it in a program of its own.
 */
const GIVEN_UP = new Set([2321, 2589, 2590, 2859, 5114]);

/** Compiles a chunk against both versions at once. */
export async function outcomesOf(
  diff: PackageDiff,
  chunk: readonly Portion[],
  compiled: Compiled,
): Promise<PortionResult[]> {
  const { baseline: before, current: after } = compiled.errors;
  const isInvalid = (attempt: Attempt): boolean =>
    before.get(attempt)?.some((error) => !isExcusable(error, attempt.copies)) ?? false;
  const outcomeOf = (attempt: Attempt): Outcome | undefined => {
    const [old, errors] = [before.get(attempt), after.get(attempt)];
    return old && errors && outcomeFrom(attempt, old, errors, attempt.control ? after.get(attempt.control) : []);
  };
  const isDoubtful = (attempt: Attempt): boolean =>
    outcomeOf(attempt)?.verdict === "proven" && (after.get(attempt) ?? []).some(({ code }) => GIVEN_UP.has(code));

  const secondsOf = ({ origin }: Source): number => compiled.seconds.get(origin) ?? 0;

  /** Files are checked one by one, so what either compiler has found so far spares both some work. */
  const tests = new Map<Source, () => boolean>();
  for (const { whole, sifted, sieve } of chunk) {
    for (const attempt of sieve === "current" ? sifted : []) {
      const limit = secondsOf(attempt) + SLOW_SECONDS + sifted.length * USUAL_SECONDS;
      tests.set(attempt, () => secondsOf(attempt) < limit);
    }
    let settled = 0;
    const comesAfterProof = (index: number): boolean => {
      for (; settled < index; settled++) {
        const earlier = whole[settled] as Attempt;
        const verdict = isDoubtful(earlier) ? undefined : outcomeOf(earlier)?.verdict;
        if (!verdict || verdict === "proven") return verdict === "proven";
      }
      return false;
    };
    for (const [index, attempt] of whole.entries()) {
      tests.set(attempt, () => !comesAfterProof(index));
      if (!attempt.control) continue;
      const needsControl = (): boolean => !isInvalid(attempt) && after.get(attempt)?.length !== 0;
      // Several attempts may share one control.
      const forOthers = tests.get(attempt.control);
      tests.set(attempt.control, () => forOthers?.() || (needsControl() && !comesAfterProof(index)));
    }
  }
  const workloadOf = (side: Side): Workload => ({
    lists: chunk.map(({ whole, sifted, sieve }) =>
      [
        ...whole.flatMap((attempt) => (side === "current" && attempt.control ? [attempt, attempt.control] : attempt)),
        ...(sieve === side ? sifted : []),
      ].filter((source) => !compiled.errors[side].has(source)),
    ),
    matters: (source) => tests.get(source)?.() ?? true,
  });
  for (const compile of [compileAtHome, shareOut]) {
    await compile(diff, { baseline: workloadOf("baseline"), current: workloadOf("current") }, compiled);
  }
  for (const { whole } of chunk) {
    for (const attempt of whole) {
      if (isDoubtful(attempt)) {
        before.delete(attempt);
        await compileAll(diff, "baseline", [attempt], compiled);
      }
      if (outcomeOf(attempt)?.verdict === "proven") break;
    }
  }

  return chunk.map(({ whole, sifted, sieve }) => ({
    outcomes: whole.flatMap((attempt) => outcomeOf(attempt) ?? []),
    left: sifted.filter((attempt) =>
      sieve === "baseline" ? before.has(attempt) && !isInvalid(attempt) : after.get(attempt)?.length,
    ),
    unsifted: sifted.filter((attempt) => !compiled.errors[sieve].has(attempt)),
  }));
}
