import { USE_LINE } from "./assemble.js";
import type { Outcome } from "./verdict.js";

/**
 * The only stand-ins worth varying, where the errors of a plain witness that decides nothing tell. An error in a copy
 * stays whatever they are. One that the current version alone has in a stand-in is about a name that it mentions.
 */
export function suspectsOf({ verdict, attempt, before, after }: Outcome): ReadonlySet<string> | undefined {
  const useLine = attempt.code.split("\n").findIndex((line) => USE_LINE.test(line));
  const errors = verdict === "broken set-up" ? after.filter(({ line }) => line < useLine) : before;
  const partsOf = <T extends { line: number; lineCount: number }>(parts: readonly T[]): (T | undefined)[] =>
    errors.map(({ line }) => parts.find((part) => line >= part.line && line < part.line + part.lineCount));
  if (partsOf(attempt.copies).some(Boolean)) return new Set();
  const standIns = partsOf(attempt.standIns).flatMap((part) => part?.id ?? []);
  return verdict === "broken set-up" && standIns.length > 0 ? new Set(standIns) : undefined;
}
