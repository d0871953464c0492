import { homedir } from "node:os";
import { join } from "node:path";
import type { PackageDiff } from "../../api/diff/package-diff.js";
import type { CutOff } from "../../compiler/prover.js";
import { UNSUPERVISED } from "../../compiler/supervision.js";
import type { Candidate } from "../../lint/candidate.js";
import { olderCompiler } from "../../packages/older-compiler.js";
import { openRun } from "../../packages/run.js";
import { openScratch } from "../../packages/scratch.js";
import type { Witness } from "../finding.js";
import type { ProofLog, Trial } from "../trial.js";
import { proveInProject } from "./prove-in-project.js";
import { proveWithNode } from "./prove-with-node.js";
import type { Workplace } from "./workplace.js";

const BEST_FIRST = ["proven", "not-run", "inconclusive", "refuted"];

/** Tries the groups whose witnesses are for Node, or for a compiler in a project. One candidate speaks for each. */
export async function tryApart(
  diff: PackageDiff,
  groups: readonly Candidate[][],
  given: Partial<Workplace>,
  log: ProofLog,
): Promise<Trial[]> {
  const scratch = openScratch();
  const run = openRun({
    scratch,
    cacheDirectory: join(homedir(), ".cache", "semver-witness"),
    signal: undefined,
    progress() {},
  });
  const workplace: Workplace = {
    folder: scratch.folder,
    supervision: UNSUPERVISED,
    runsWitnesses: false,
    compiler: (version) => olderCompiler(version, { project: "." }, run),
    ...given,
  };
  try {
    const withCode = groups
      .map((group) => group.filter(({ witness }) => witness && "code" in witness))
      .filter((group) => group.length > 0);
    const isForNode = ([first]: Candidate[]): boolean => first?.recipe?.prover === "node";
    const cutOffs = new Map<Candidate, CutOff>();
    const witnesses = await proveWithNode(diff, withCode.filter(isForNode), workplace, cutOffs);
    for (const group of withCode.filter((each) => !isForNode(each))) {
      for (const [candidate, witness] of await proveInProject(diff, group, workplace, cutOffs))
        witnesses.set(candidate, witness);
    }
    log.witnesses += [...witnesses.values()].filter(({ status }) => status !== "not-run").length;
    const trials = groups.flatMap((group) => trialsOf(group, witnesses));
    for (const { candidate, witness, spared } of trials) {
      const cutOff = [candidate, ...spared].map((each) => cutOffs.get(each)).find(Boolean);
      if (cutOff && witness?.status !== "proven") log.cutOffs.push({ ...cutOff, candidate });
    }
    return trials;
  } finally {
    scratch.dispose();
  }
}

function trialsOf(group: readonly Candidate[], witnesses: ReadonlyMap<Candidate, Witness>): Trial[] {
  const all = group.map((candidate) => ({
    candidate,
    witness: witnessFor(candidate, witnesses),
    isCollateral: false,
    spared: [],
  }));
  // A candidate without a witness is taken at its word, though one that has a witness says more.
  const rank = ({ witness }: (typeof all)[0]): number =>
    witness ? BEST_FIRST.indexOf(witness.status) : witness === null ? 1.5 : BEST_FIRST.length;
  const [best, ...others] = all.toSorted((a, b) => rank(a) - rank(b));
  if (!best || best.witness === undefined) return [];
  const isSpared = ({ witness }: (typeof all)[0]): boolean =>
    witness?.status !== "refuted" || best.witness?.status === "refuted";
  return [{ ...best, witness: best.witness, spared: others.filter(isSpared).map(({ candidate }) => candidate) }];
}

/** Nothing for one that was spared. */
function witnessFor(candidate: Candidate, witnesses: ReadonlyMap<Candidate, Witness>): Witness | null | undefined {
  const { witness, recipe } = candidate;
  if (!witness || "code" in witness) return witness && witnesses.get(candidate);
  const isForNode = recipe?.prover === "node";
  const program = {
    prover: isForNode ? "node" : "tsc",
    hint: "",
    fileName: isForNode ? "witness.mjs" : "witness.mts",
    code: "",
    compilerOptions: {},
  } as const;
  return { ...program, status: "inconclusive", reason: witness.failure, diagnostics: [], baselineDiagnostics: [] };
}
