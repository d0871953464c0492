import type { PackageDiff } from "../api/diff/package-diff.js";
import type { CutOff } from "../compiler/prover.js";
import type { Candidate } from "../lint/candidate.js";
import type { Witness } from "./finding.js";
import { groupByCause } from "./group-by-cause.js";
import { isProven, newProof, type Proof } from "./proof.js";
import { type ProofCounts, runRounds } from "./run-rounds.js";
import { witnessOf } from "./witness-of.js";

/** A candidate whose witness has been compiled. */
export interface Trial {
  candidate: Candidate;
  witness: Witness | null;
  /** The witness fails before it gets to the place, so some other change is to blame. */
  isCollateral: boolean;
  /** Candidates of the same cause whose witnesses were not compiled, since this one proves it or was cut off. */
  spared: Candidate[];
}

/** What proving cost, and what it had to leave undecided. */
export interface ProofLog extends ProofCounts {
  candidates: number;
  spared: number;
  cutOffs: (CutOff & { candidate: Candidate })[];
}

export function emptyProofLog(): ProofLog {
  return { candidates: 0, witnesses: 0, variations: 0, programs: 0, spared: 0, cutOffs: [] };
}

export interface ProofOptions {
  /** Compiles the witness of every candidate, even where another of the same cause is proven. */
  everyPath?: boolean;
  /** Is added to. */
  log?: ProofLog;
}

/** The trials are in the order of their candidates. */
export async function tryWitnesses(
  diff: PackageDiff,
  candidates: readonly Candidate[],
  { everyPath = false, log = emptyProofLog() }: ProofOptions = {},
): Promise<Trial[]> {
  const grouped = everyPath ? candidates.map((candidate) => [candidate]) : groupByCause(candidates);
  const groups = grouped.map((group) => group.map(newProof));
  log.candidates += candidates.length;
  await runRounds(diff, groups, log);
  const trials = diff.guard(() => groups.flatMap((group) => trialsOf(group, log)));
  const byCandidate = new Map(trials.map((trial) => [trial.candidate, trial]));
  return candidates.flatMap((candidate) => byCandidate.get(candidate) ?? []);
}

function trialsOf(group: readonly Proof[], log: ProofLog): Trial[] {
  const proven = group.findIndex(isProven);
  const speaker = proven >= 0 ? proven : group.findIndex(({ cutOff }) => cutOff);
  const isSpared = ({ cutOff, isStarted }: Proof, index: number): boolean =>
    index !== speaker && (cutOff !== undefined || (proven >= 0 ? index > proven : !isStarted));
  const spared = group.filter(isSpared).map(({ candidate }) => candidate);
  log.spared += spared.length;
  return group.flatMap((proof, index) => {
    if (isSpared(proof, index)) return [];
    const { candidate, best, cutOff } = proof;
    if (cutOff) log.cutOffs.push({ ...cutOff, candidate });
    const isCollateral = best?.verdict === "collateral" && !cutOff;
    return { candidate, witness: witnessOf(proof), isCollateral, spared: index === speaker ? spared : [] };
  });
}
