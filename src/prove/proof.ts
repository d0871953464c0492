import { TOO_LARGE } from "../api/codegen/spelling-printer.js";
import type { PackageDiff } from "../api/diff/package-diff.js";
import type { CutOff } from "../compiler/prover.js";
import type { Candidate } from "../lint/candidate.js";
import { ownSizeOf } from "./assemble.js";
import { type Attempt, type Attempts, attemptsOf } from "./attempts.js";
import type { Portion, PortionResult } from "./outcomes.js";
import { faultyCopiesOf, suspectsOf } from "./suspects.js";
import { type Outcome, VERDICTS } from "./verdict.js";

/** The search for a variation of one candidate's witness that proves it. */
export interface Proof {
  readonly candidate: Candidate;
  isStarted: boolean;
  attempts?: Attempts;
  /** The variations still to be compiled, once the plain witness has not proven. */
  untried?: ReturnType<Attempts["variations"]>;
  /** Those that a sieve has left, and that have yet to get a verdict. */
  left: Attempt[];
  hasLeftInVain?: boolean;
  /** Whether its attempts are those that get past the other changes. */
  isOnDetour?: boolean;
  /** Whether the current version has been slow on its variations. */
  isSlow?: boolean;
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
  return { candidate, isStarted: false, left: [], tried: 0, isPastLikely: false };
}

/** A lint without a witness is taken at its word. */
export function isProven({ best, isStarted, candidate }: Proof): boolean {
  return best?.verdict === "proven" || (isStarted && candidate.witness === null);
}

export function isOpen(proof: Proof): boolean {
  if (!proof.isStarted) return true;
  if (proof.isAccountedFor) return false;
  if (detourFor(proof)) return true;
  return (
    proof.attempts !== undefined &&
    !isProven(proof) &&
    !proof.cutOff &&
    (!proof.untried || proof.left.length + queueOf(proof).length > 0)
  );
}

export function isUndecided(outcome: Outcome | undefined): boolean {
  return outcome?.verdict === "invalid" || outcome?.verdict === "empty" || outcome?.verdict === "broken set-up";
}

export function isTooLarge(outcome: Outcome | undefined): boolean {
  return outcome?.before.some(({ message }) => message.includes(TOO_LARGE)) ?? false;
}

function detourFor({ best, attempts, cutOff }: Proof): Attempts | undefined {
  return best?.verdict === "collateral" && !cutOff ? attempts?.detour : undefined;
}

/** Whether no form of the witness has got as far as its use, while one still may. */
function isAstray({ best, isOnDetour }: Proof): boolean {
  return isUndecided(best) || (isOnDetour === true && best?.verdict === "collateral");
}

function queueOf(proof: Proof): (() => Attempt)[] {
  const { untried } = proof;
  if (!untried) return [];
  return untried.likely.length === 0 && isAstray(proof) ? untried.others : untried.likely;
}

/** First the plain witness alone. After that, variations: up to `count`, and no more once they have `size` characters. */
export function takePortion(diff: PackageDiff, proof: Proof, count: number, size: number): Portion {
  // Where the witness compiles, only a variation that fails against the current version can say more.
  const sieve = isAstray(proof) || proof.isSlow ? "baseline" : "current";
  if (!proof.isStarted) {
    proof.isStarted = true;
    proof.attempts = attemptsOf(diff, proof.candidate);
    proof.plain = proof.attempts?.plain();
    proof.tried = 1;
    return { whole: proof.plain ? [proof.plain] : [], sifted: [], sieve };
  }
  const detour = detourFor(proof);
  if (detour) {
    Object.assign(proof, { attempts: detour, isOnDetour: true, untried: undefined, left: [] });
    return { whole: [detour.plain()], sifted: [], sieve };
  }
  const [whole, sifted]: [Attempt[], Attempt[]] = [proof.left.splice(0), []];
  // Until one that was left has come to nothing, those that are left are likely to decide.
  if (whole.length > 0 && (isAstray(proof) || !proof.hasLeftInVain)) return { whole, sifted, sieve };
  proof.untried ??= proof.attempts?.variations(proof.best && suspectsOf(proof.best));
  const queue = queueOf(proof);
  proof.isPastLikely = queue === proof.untried?.others;
  const faulty = proof.best && faultyCopiesOf(proof.best);
  for (let room = size; room > 0 && sifted.length < count; ) {
    const attempt = queue.shift()?.();
    if (!attempt) break;
    if (attempt.copies.some(({ text }) => faulty?.has(text))) continue;
    sifted.push(attempt);
    room -= ownSizeOf(attempt);
  }
  proof.tried += sifted.length;
  return { whole, sifted, sieve };
}

export function record(proof: Proof, { outcomes, left, unsifted }: PortionResult): void {
  proof.left = left;
  proof.isSlow ||= unsifted.length > 0;
  proof.untried?.likely.unshift(...unsifted.map((attempt) => () => attempt));
  for (const outcome of outcomes) {
    if (outcome.attempt.isVariation) proof.hasLeftInVain = true;
    // An unlikely variation that decides nothing says less about the fault than a likely one.
    if (proof.isPastLikely && isUndecided(outcome)) continue;
    if (!proof.best || VERDICTS.indexOf(outcome.verdict) < VERDICTS.indexOf(proof.best.verdict)) proof.best = outcome;
  }
}
