import type { PackageDiff } from "../api/diff/package-diff.js";
import { abridge } from "./abridge.js";
import { ownSizeOf } from "./assemble.js";
import { nothingCompiled } from "./compile.js";
import { cutOffHugePaths } from "./huge-paths.js";
import { outcomesOf, type Portion, type PortionResult } from "./outcomes.js";
import { isOpen, isProven, type Proof, record, takePortion } from "./proof.js";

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
/** Each round takes this many times what has been tried before it. Every round starts with a checker that knows nothing. */
const GROWTH = { paths: 4, variations: 24 };

/** Works on each group of proofs until its first provable one is known. A group's order is that of preference. */
export async function runRounds(
  diff: PackageDiff,
  groups: readonly Proof[][],
  counts: ProofCounts,
  afterRound: (tried: readonly Proof[]) => void,
): Promise<void> {
  const compiled = nothingCompiled();
  for (let open = groups.flatMap(nextPaths); open.length > 0; open = groups.flatMap(nextPaths)) {
    const chunk = diff.guard(() => takeChunk(diff, open));
    const results = await outcomesOf(diff, chunk, compiled);
    for (const [index, { proof, whole, sifted }] of chunk.entries()) {
      record(proof, results[index] as PortionResult);
      proof.cutOff = proof.plain && !isProven(proof) ? compiled.cutOffs.get(proof.plain.origin) : undefined;
      const isFirst = proof.plain !== undefined && whole[0] === proof.plain;
      counts.witnesses += Number(isFirst);
      counts.variations += Number(isFirst) + sifted.length;
    }
    for (const group of groups) cutOffHugePaths(group);
    diff.guard(() => afterRound(chunk.map(({ proof }) => proof)));
  }
  await abridge(
    diff,
    groups.flatMap((group) => group.find(isProven) ?? []),
    compiled,
  );
  counts.programs += compiled.programs;
}

/**
 * Further paths are started only when the plain witnesses of all before them have given no proof. None is started after one was cut
 * off: they lead to the same types, and each would cost as much again.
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
  return [...open, ...group.slice(started.length, Math.max(1, started.length * (GROWTH.paths + 1)))];
}

/** Those that have had the fewest tries go first, so every plain witness comes before any variation. */
function takeChunk(diff: PackageDiff, open: Proof[]): (Portion & { proof: Proof })[] {
  const chunk: (Portion & { proof: Proof })[] = [];
  const room = { ...CHUNK };
  for (const proof of open.sort((a, b) => a.tried - b.tried)) {
    if (room.attempts <= 0 || room.characters <= 0) break;
    const count = Math.max(
      proof.tried > 1 ? proof.tried * GROWTH.variations : GROWTH.paths,
      WORTH_A_ROUND / open.length,
    );
    const portion = takePortion(diff, proof, Math.min(count, room.attempts), room.characters);
    chunk.push({ proof, ...portion });
    const attempts = [...portion.whole, ...portion.sifted];
    room.attempts -= attempts.length;
    for (const attempt of attempts) room.characters -= ownSizeOf(attempt);
  }
  return chunk;
}
