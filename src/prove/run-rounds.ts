import type { PackageDiff } from "../api/diff/package-diff.js";
import { nothingCompiled } from "./compile.js";
import { outcomesOf, type Portion } from "./outcomes.js";
import { isOpen, isProven, type Proof, record, takeAttempts } from "./proof.js";

export interface ProofCounts {
  /** Candidates whose witness was compiled. */
  witnesses: number;
  variations: number;
  programs: number;
}

/** A chunk is what the compilers get at once. These bound what is held in memory, and leave nothing out. */
const CHUNK = { attempts: 1500, characters: 1_500_000 };
/** A round costs about as much as this many small witnesses, so a smaller one saves nothing. */
const WORTH_A_ROUND = 100;
/** Each round takes this many times the paths, or the variations, that have been tried before it. */
const GROWTH = 4;

/** Works on each group of proofs until its first provable one is known. A group's order is that of preference. */
export async function runRounds(diff: PackageDiff, groups: readonly Proof[][], counts: ProofCounts, afterRound: (tried: readonly Proof[]) => void): Promise<void> {
  const seconds = new Map<object, number>();
  for (let open = groups.flatMap(nextPaths); open.length > 0; open = groups.flatMap(nextPaths)) {
    const chunk = diff.guard(() => takeChunk(diff, open));
    const compiled = nothingCompiled(seconds);
    const outcomes = await outcomesOf(diff, chunk, compiled);
    for (const [index, { proof, attempts }] of chunk.entries()) {
      for (const outcome of outcomes[index] ?? []) record(proof, outcome);
      if (attempts[0] && !isProven(proof)) proof.cutOff = compiled.cutOffs.get(attempts[0].origin);
      if (proof.plain && attempts[0] === proof.plain) counts.witnesses++;
      counts.variations += attempts.length;
    }
    counts.programs += compiled.programs;
    diff.guard(() => afterRound(chunk.map(({ proof }) => proof)));
  }
}

/**
 * Further paths are started only when the plain witnesses of all before them have given no proof. None is started after one was cut
 * off: they lead to the same types, and each would exhaust the compiler again.
 */
function nextPaths(group: readonly Proof[]): Proof[] {
  const started: Proof[] = [];
  for (const proof of group) {
    if (isProven(proof)) return started.filter(isOpen);
    if (!proof.isStarted) break;
    started.push(proof);
  }
  const open = started.filter(isOpen);
  if (started.some(({ cutOff }) => cutOff)) return open;
  return [...open, ...group.slice(started.length, Math.max(1, started.length * (GROWTH + 1)))];
}

/** Those that have had the fewest tries go first, so every plain witness comes before any variation. */
function takeChunk(diff: PackageDiff, open: Proof[]): (Portion & { proof: Proof })[] {
  const chunk: (Portion & { proof: Proof })[] = [];
  const room = { ...CHUNK };
  for (const proof of open.sort((a, b) => a.tried - b.tried)) {
    if (room.attempts <= 0 || room.characters <= 0) break;
    const count = Math.max(proof.tried * GROWTH, WORTH_A_ROUND / open.length);
    const attempts = takeAttempts(diff, proof, Math.min(count, room.attempts), room.characters);
    chunk.push({ proof, attempts, bestSoFar: proof.best?.verdict });
    room.attempts -= attempts.length;
    for (const { code } of attempts) room.characters -= code.length;
  }
  return chunk;
}
