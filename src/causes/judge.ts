import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Candidate } from "../lint/candidate.js";
import type { Finding } from "../prove/finding.js";
import { type ProofOptions, tryWitnesses } from "../prove/try-witnesses.js";
import { type MergeOptions, mergeCauses } from "./merge-causes.js";

/**
 * Compiles the witnesses, and merges findings of one cause. Refuted ones are included. Without `acrossLints`, each
 * lint's findings are what they would be if it ran alone, as a snapshot must have them.
 */
export async function judge(
  diff: PackageDiff,
  candidates: readonly Candidate[],
  options: ProofOptions & MergeOptions = {},
): Promise<Finding[]> {
  const trials = await tryWitnesses(diff, candidates, options);
  return diff.guard(() => mergeCauses(diff, trials, options));
}
