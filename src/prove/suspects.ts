import type { Outcome } from "./verdict.js";

/**
 * The only stand-ins worth varying, where the errors of a plain witness that decides nothing tell. An error in a copy
 * stays whatever they are. One that the current version alone has in a stand-in is about a name that it mentions.
 */
export function suspectsOf(outcome: Outcome): ReadonlySet<string> | undefined {
  if (faultyCopiesOf(outcome).size > 0) return new Set();
  const standIns = faultyAmong(outcome.attempt.standIns, outcome).map(({ id }) => id);
  return outcome.verdict === "broken set-up" && standIns.length > 0 ? new Set(standIns) : undefined;
}

/** Their texts. A variation that has one of them would decide as little. */
export function faultyCopiesOf(outcome: Outcome): ReadonlySet<string> {
  return new Set(faultyAmong(outcome.attempt.copies, outcome).map(({ text }) => text));
}

/** The parts of the set-up that have an error. */
function faultyAmong<T extends { line: number; lineCount: number }>(
  parts: readonly T[],
  { verdict, before, after }: Outcome,
): T[] {
  const errors = verdict === "broken set-up" ? after : before;
  return parts.filter((part) => errors.some(({ line }) => line >= part.line && line < part.line + part.lineCount));
}
