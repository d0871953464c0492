import type { PackageDiff } from "../../api/diff/package-diff.js";
import { READABLE } from "../abridge.js";
import type { Finding } from "../finding.js";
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
    const isLong = finding.witness?.status === "proven" && finding.witness.code.length > READABLE;
    const trial = isLong ? trials.find(({ witness }) => witness === finding.witness) : undefined;
    return trial?.outcome ? { finding, candidate: trial.candidate, outcome: trial.outcome } : [];
  });
  const outcomes = await prune(
    diff,
    long.map(({ outcome }) => outcome),
  );
  const witnesses = new Map(
    long.map(({ finding, candidate }, index) => [
      finding,
      witnessOf({ ...newProof(candidate), best: outcomes[index] }),
    ]),
  );
  return findings.map((finding) => ({ ...finding, witness: witnesses.get(finding) ?? finding.witness }));
}
