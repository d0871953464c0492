import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Candidate } from "../lint/candidate.js";
import type { Workplace } from "./apart/workplace.js";
import { groupByCause } from "./group-by-cause.js";
import { isOpen, isProven, newProof, type Proof } from "./proof.js";
import { runRounds } from "./run-rounds.js";
import type { ProofLog, Trial } from "./trial.js";
import { witnessOf } from "./witness-of.js";

export type { ProofLog, Trial };

export function emptyProofLog(): ProofLog {
  return { candidates: 0, witnesses: 0, variations: 0, programs: 0, spared: 0, cutOffs: [] };
}

/** Knows which findings the proven ones make needless. */
export interface Accounts {
  add(proven: Trial): void;
  covers(ifProven: Trial): boolean;
}

export interface ProofOptions {
  accounts?: Accounts;
  /** By default a candidate's own. */
  causesOf?: (candidate: Candidate) => readonly string[];
  /** Compiles the witness of every candidate, even where another of the same cause is proven. */
  everyPath?: boolean;
  /** Is added to. */
  log?: ProofLog;
  /** For the witnesses of Node and of whole projects. By default, none runs a package's code. */
  workplace?: Partial<Workplace>;
}

/** The trials are in the order of their candidates. */
export async function tryWitnesses(
  diff: PackageDiff,
  candidates: readonly Candidate[],
  {
    accounts,
    causesOf = ({ causes }) => causes,
    everyPath = false,
    log = emptyProofLog(),
    workplace = {},
  }: ProofOptions = {},
): Promise<Trial[]> {
  const grouped = everyPath
    ? candidates.map((candidate) => [candidate])
    : diff.guard(() => groupByCause(candidates, causesOf));
  const isApart = ([first]: Candidate[]): boolean => (first?.recipe?.prover ?? "tsc") !== "tsc";
  const groups = grouped.filter((group) => !isApart(group)).map((group) => group.map(newProof));
  log.candidates += candidates.length;
  await runRounds(diff, groups, log, (tried) => accounts && settleAccounts(accounts, tried, groups));
  const trials = diff.guard(() => groups.flatMap((group) => trialsOf(group, log)));
  const apart = grouped.filter(isApart);
  if (apart.length > 0)
    trials.push(...(await (await import("./apart/try-apart.js")).tryApart(diff, apart, workplace, log)));
  const byCandidate = new Map(trials.map((trial) => [trial.candidate, trial]));
  return candidates.flatMap((candidate) => byCandidate.get(candidate) ?? []);
}

function settleAccounts(accounts: Accounts, tried: readonly Proof[], groups: readonly Proof[][]): void {
  const asProven = (proof: Proof): Trial => {
    const witness = witnessOf(proof);
    return {
      candidate: proof.candidate,
      witness: witness && Object.assign(witness, { status: "proven" as const }),
      isCollateral: false,
      spared: [],
    };
  };
  const proven = tried.filter(isProven);
  for (const proof of proven) accounts.add(asProven(proof));
  for (const proof of proven.length > 0 ? groups.flat() : tried) {
    if (proof.isStarted && isOpen(proof)) proof.isAccountedFor = accounts.covers(asProven(proof));
  }
}

function trialsOf(group: readonly Proof[], log: ProofLog): Trial[] {
  const proven = group.findIndex(isProven);
  const speaker = proven >= 0 ? proven : group.findIndex(({ cutOff }) => cutOff);
  const isSpared = ({ cutOff, isStarted }: Proof, index: number): boolean =>
    index !== speaker && (cutOff !== undefined || (proven >= 0 ? index > proven : !isStarted));
  const spared = group.filter(isSpared).map(({ candidate }) => candidate);
  log.spared += spared.length;
  return group.flatMap((proof, index) => {
    const { candidate, best, cutOff, isAccountedFor } = proof;
    // Its variations were not all tried, so it cannot be called refuted.
    if (isSpared(proof, index) || (isAccountedFor && best?.verdict === "refuted")) return [];
    if (cutOff) log.cutOffs.push({ ...cutOff, candidate });
    const isCollateral = best?.verdict === "collateral" && !cutOff;
    return {
      candidate,
      witness: witnessOf(proof),
      outcome: best,
      isCollateral,
      spared: index === speaker ? spared : [],
    };
  });
}
