import type { PackageDiff } from "../api/diff/package-diff.js";
import type { CutOff } from "../compiler/prover.js";
import type { Candidate } from "../lint/candidate.js";
import { type Attempt, type Attempts, attemptsOf } from "./attempts.js";
import { type Outcome, VERDICTS } from "./verdict.js";

/** The search for a variation of one candidate's witness that proves it. */
export interface Proof {
  readonly candidate: Candidate;
  isStarted: boolean;
  attempts?: Attempts;
  /** The variations still to be compiled, once the plain witness has not proven. */
  untried?: ReturnType<Attempts["variations"]>;
  tried: number;
  /** Whether the likely variations have all been compiled, and have decided nothing. */
  isPastLikely: boolean;
  /** The most telling outcome so far. */
  best?: Outcome;
  /** The witness as it is written, to show where no variation has an outcome. */
  plain?: Attempt;
  cutOff?: CutOff;
  /** A proven finding accounts for it whatever its variations would show, so they are not tried. */
  isAccountedFor?: boolean;
}

export function newProof(candidate: Candidate): Proof {
  return { candidate, isStarted: false, tried: 0, isPastLikely: false };
}

/** A lint without a witness is taken at its word. */
export function isProven({ best, isStarted, candidate }: Proof): boolean {
  return best?.verdict === "proven" || (isStarted && candidate.witness === null);
}

export function isOpen(proof: Proof): boolean {
  if (!proof.isStarted) return true;
  if (proof.isAccountedFor) return false;
  return (
    proof.attempts !== undefined && !isProven(proof) && !proof.cutOff && (!proof.untried || queueOf(proof).length > 0)
  );
}

export function isUndecided(outcome: Outcome | undefined): boolean {
  return outcome?.verdict === "invalid" || outcome?.verdict === "broken set-up";
}

function queueOf({ untried, best, isPastLikely }: Proof): (() => Attempt)[] {
  if (!untried) return [];
  return untried.likely.length === 0 && (isPastLikely || isUndecided(best)) ? untried.others : untried.likely;
}

/** First the plain witness alone. After that, variations: up to `count`, and no more once they have `size` characters. */
export function takeAttempts(diff: PackageDiff, proof: Proof, count: number, size: number): Attempt[] {
  if (!proof.isStarted) {
    proof.isStarted = true;
    proof.attempts = attemptsOf(diff, proof.candidate);
    proof.plain = proof.attempts?.plain();
    proof.tried = 1;
    return proof.plain ? [proof.plain] : [];
  }
  proof.untried ??= proof.attempts?.variations();
  const queue = queueOf(proof);
  proof.isPastLikely = queue === proof.untried?.others;
  const attempts: Attempt[] = [];
  for (let left = size; left > 0 && attempts.length < count; ) {
    const attempt = queue.shift()?.();
    if (!attempt) break;
    attempts.push(attempt);
    left -= attempt.code.length;
  }
  proof.tried += attempts.length;
  return attempts;
}

export function record(proof: Proof, outcome: Outcome): void {
  // An unlikely variation that decides nothing says less about the fault than a likely one.
  if (proof.isPastLikely && isUndecided(outcome)) return;
  if (!proof.best || VERDICTS.indexOf(outcome.verdict) < VERDICTS.indexOf(proof.best.verdict)) proof.best = outcome;
}
