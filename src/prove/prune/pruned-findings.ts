import type { PackageDiff } from "../../api/diff/package-diff.js";
import { READABLE } from "../abridge.js";
import type { Finding, Witness } from "../finding.js";
import { newProof } from "../proof.js";
import type { Trial } from "../try-witnesses.js";
import { witnessOf } from "../witness-of.js";
import { prune } from "./prune.js";

/** The findings, with less in each proven witness that is too long to read. */
export async function prunedFindings(
  diff: PackageDiff,
  findings: Finding[],
  trials: readonly Trial[],
): Promise<Finding[]> {
  const long = findings.flatMap((finding) => {
    const code = finding.witness?.status === "proven" ? finding.witness.code : "";
    const isOwn = ({ candidate, witness }: Trial): boolean =>
      candidate.lint === finding.lint && candidate.path === finding.path && witness?.code === code;
    const trial = code.length > READABLE ? trials.find(isOwn) : undefined;
    return trial?.outcome ? { finding, candidate: trial.candidate, outcome: trial.outcome } : [];
  });
  const outcomes = await prune(
    diff,
    long.map(({ outcome }) => outcome),
  );
  const witnesses = new Map(
    long.map(({ finding, candidate }, index) => [
      finding,
      { ...witnessOf({ ...newProof(candidate), best: outcomes[index] }) } as Witness,
    ]),
  );
  return findings.map((finding) => ({ ...finding, witness: witnesses.get(finding) ?? finding.witness }));
}
