import type { PackageDiff } from "../api/diff/package-diff.js";
import { USE_LINE } from "./assemble.js";
import type { Attempt } from "./attempts.js";
import { type CompileError, compileAll, type Source } from "./compile.js";

/** Of a witness's variations, the first with the earliest of these speaks for it. */
const VERDICTS = ["proven", "refuted", "collateral", "broken set-up", "invalid"] as const;

export interface Outcome {
  verdict: (typeof VERDICTS)[number];
  attempt: Attempt;
  before: readonly CompileError[];
  after: readonly CompileError[];
}

/** In characters. A program costs more than a few small controls, and less than many that turn out not to be needed. */
const SMALL_RUN = 50_000;
/** Of the variations that compile against the current version, the first few will do to refute. */
const ENOUGH_TO_REFUTE = 3;

/** Compiles the variations of many witnesses against both versions. Gives each witness's most telling one. */
export function outcomesOf(diff: PackageDiff, witnesses: readonly (readonly Attempt[])[]): (Outcome | undefined)[] {
  const all = witnesses.flat();
  const isSmall = all.reduce((size, { code }) => size + code.length, 0) < SMALL_RUN;
  const controlsOf = (list: readonly Attempt[]): Source[] => list.flatMap(({ control }) => control ?? []);
  const after = compileAll(diff, "current", isSmall ? [...all, ...controlsOf(all)] : all);
  const fails = (attempt: Attempt): boolean => after.get(attempt)?.length !== 0;
  const before = compileAll(
    diff,
    "baseline",
    witnesses.flatMap((list) => [
      ...list.filter(fails),
      ...list.filter((each) => !fails(each)).slice(0, ENOUGH_TO_REFUTE),
    ]),
  );
  const isValid = (attempt: Attempt): boolean => before.get(attempt)?.length === 0;
  const controls = isSmall ? after : compileAll(diff, "current", controlsOf(all.filter(fails).filter(isValid)));

  function verdictOf(attempt: Attempt): Outcome["verdict"] {
    const errors = after.get(attempt) ?? [];
    const useLine = attempt.code.split("\n").findIndex((line) => USE_LINE.test(line));
    if (!isValid(attempt) || useLine < 0) return "invalid";
    if (errors.length === 0) return "refuted";
    if (errors.some(({ line }) => line < useLine)) return "broken set-up";
    const onTheWay = new Set((attempt.control && controls.get(attempt.control))?.map(gist));
    return errors.every((error) => onTheWay.has(gist(error))) ? "collateral" : "proven";
  }

  return witnesses.map((list) =>
    list
      .map((attempt) => ({
        verdict: verdictOf(attempt),
        attempt,
        before: before.get(attempt) ?? [],
        after: after.get(attempt) ?? [],
      }))
      .sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict))
      .at(0),
  );
}

/** The kind of an error and the type that it wanted, which stay the same when only the offered value differs. */
function gist({ code, message }: CompileError): string {
  return `${code} ${/'([^']*)'[^']*$/.exec(message.split("\n")[0] ?? "")?.[1] ?? ""}`;
}
