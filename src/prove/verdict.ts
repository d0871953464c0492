import { wordsOf } from "../api/program/syntax.js";
import { USE_LINE } from "./assemble.js";
import type { Attempt } from "./attempts.js";
import type { CompileError } from "./compile.js";
import { checkFinder, isAnyAgainstNever } from "./emptiness.js";
import { isExcusable } from "./excused.js";

/** Of a witness's variations, the first with the earliest of these speaks for it. */
export const VERDICTS = ["proven", "refuted", "collateral", "empty", "broken set-up", "invalid"] as const;

export interface Outcome {
  verdict: (typeof VERDICTS)[number];
  attempt: Attempt;
  before: readonly CompileError[];
  after: readonly CompileError[];
  /** The lines whose errors are left out of both, since the baseline has them for no fault of the witness. */
  excused: ReadonlySet<number>;
}

/** Nothing while it depends on the control, and that has not been compiled. */
export function outcomeFrom(
  attempt: Attempt,
  old: readonly CompileError[],
  errors: readonly CompileError[],
  ofControl: readonly CompileError[] | undefined,
): Outcome | undefined {
  const excused = new Set(old.filter((error) => isExcusable(error, attempt.copies)).map(({ line }) => line));
  const isCheck = checkFinder(attempt.code);
  const counts = (error: CompileError): boolean =>
    !isCheck(error) && !(excused.has(error.line) && isExcusable(error, attempt.copies));
  const [before, after] = [old.filter(counts), errors.filter(counts)];
  const verdict = verdictOf(attempt, before, after, ofControl, old.some(isCheck));
  return verdict && { verdict, attempt, before, after, excused };
}

function verdictOf(
  { code }: Attempt,
  before: readonly CompileError[],
  after: readonly CompileError[],
  ofControl: readonly CompileError[] | undefined,
  restsOnNever: boolean,
): Outcome["verdict"] | undefined {
  const useLine = code.split("\n").findIndex((line) => USE_LINE.test(line));
  if (before.length > 0 || useLine < 0) return "invalid";
  if (after.length === 0) return "refuted";
  if (after.some(({ line }) => line < useLine) || after.every((error) => isInCopy(error, code))) return "broken set-up";
  if (restsOnNever || after.every(isAnyAgainstNever)) return "empty";
  const onTheWay = ofControl?.map(gist);
  return onTheWay && (after.every((error) => onTheWay.includes(gist(error))) ? "collateral" : "proven");
}

/** The kind of an error and the type that it wanted, which stay the same when only the offered value differs. */
function gist({ code, message }: CompileError): string {
  return `${code} ${/'([^']*)'[^']*$/.exec(message.split("\n")[0] ?? "")?.[1] ?? ""}`;
}

/** `Copy[K]` lacks a key that `K` has gained. That is the fault of the copy, and says nothing of the use. */
function isInCopy(error: CompileError, code: string): boolean {
  const [, key = "", holder = ""] =
    (error.code === 2339 && /^Property '(.*?)' .*? on type '(\w+(?='\.$)|\{)/.exec(error.message)) || [];
  // One that is written out where it is used has no name, and the witness does not spell the key.
  if (holder === "{" && code.includes("}[")) {
    const spelled = wordsOf(code);
    return wordsOf(key).some((word) => !spelled.includes(word));
  }
  return holder !== "" && code.includes(`\ntype ${holder} = {`) && code.includes(`${holder}[`);
}
