import type { PackageDiff } from "../api/diff/package-diff.js";
import { USE_LINE } from "./assemble.js";
import type { Attempt } from "./attempts.js";
import { type Compiled, type CompileError, compileAll, type Source } from "./compile.js";

/** Of a witness's variations, the first with the earliest of these speaks for it. */
export const VERDICTS = ["proven", "refuted", "collateral", "broken set-up", "invalid"] as const;

export interface Outcome {
  verdict: (typeof VERDICTS)[number];
  attempt: Attempt;
  before: readonly CompileError[];
  after: readonly CompileError[];
}

/** Some variations of one witness. */
export interface Portion {
  attempts: readonly Attempt[];
  /** An earlier variation compiles against both versions, so only one that fails against the current one matters. */
  isRefutedSoFar: boolean;
}

/** In characters. A program costs more than a few small files, and less than many that turn out not to be needed. */
const SMALL_CHUNK = 50_000;

/** Compiles a chunk against both versions at once. A variation that was cut off, or does not matter, has no outcome. */
export async function outcomesOf(
  diff: PackageDiff,
  chunk: readonly Portion[],
  compiled: Compiled,
): Promise<Outcome[][]> {
  const { baseline: before, current: after } = compiled.errors;
  const all = chunk.flatMap(({ attempts }) => attempts);
  const controlsOf = (list: readonly Attempt[]): Source[] =>
    diff.guard(() => list.flatMap(({ control }) => control ?? []));
  const compile = (old: readonly Source[], current: readonly Source[]): Promise<unknown> =>
    Promise.all([compileAll(diff, "baseline", old, compiled), compileAll(diff, "current", current, compiled)]);

  if (all.reduce((size, { code }) => size + code.length, 0) < SMALL_CHUNK) {
    await compile(all, [...all, ...controlsOf(all)]);
  } else {
    await compile(
      chunk.flatMap(({ attempts, isRefutedSoFar }) => (isRefutedSoFar ? [] : attempts)),
      all,
    );
    const failing = all.filter((each) => after.get(each)?.length && !before.get(each)?.length);
    await compile(
      failing.filter((each) => !before.has(each)),
      controlsOf(failing),
    );
  }

  function verdictOf(attempt: Attempt, old: CompileError[], errors: CompileError[]): Outcome["verdict"] | undefined {
    const useLine = attempt.code.split("\n").findIndex((line) => USE_LINE.test(line));
    if (old.length > 0 || useLine < 0) return "invalid";
    if (errors.length === 0) return "refuted";
    if (errors.some(({ line }) => line < useLine)) return "broken set-up";
    const onTheWay = attempt.control ? after.get(attempt.control)?.map(gist) : [];
    return onTheWay && (errors.every((error) => onTheWay.includes(gist(error))) ? "collateral" : "proven");
  }

  return chunk.map(({ attempts }) =>
    attempts.flatMap((attempt) => {
      const [old, errors] = [before.get(attempt), after.get(attempt)];
      const verdict = old && errors && verdictOf(attempt, old, errors);
      return verdict ? { verdict, attempt, before: old, after: errors } : [];
    }),
  );
}

/** The kind of an error and the type that it wanted, which stay the same when only the offered value differs. */
function gist({ code, message }: CompileError): string {
  return `${code} ${/'([^']*)'[^']*$/.exec(message.split("\n")[0] ?? "")?.[1] ?? ""}`;
}
