import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Candidate } from "../lint/candidate.js";
import type { Finding } from "../prove/finding.js";
import { prunedFindings } from "../prove/prune/pruned-findings.js";
import { type ProofOptions, tryWitnesses } from "../prove/try-witnesses.js";
import { openAccounts } from "./accounts.js";
import { joinedCausesOf } from "./labels.js";
import { type MergeOptions, mergeCauses } from "./merge-causes.js";

export interface JudgeOptions extends ProofOptions, MergeOptions {
  /** By default they are included. */
  withoutRefuted?: boolean;
}

/**
 * Compiles the witnesses, and merges findings of one cause. Without `acrossLints`, each
 * lint's findings are what they would be if it ran alone, as a snapshot must have them.
 */
export async function judge(
  diff: PackageDiff,
  candidates: readonly Candidate[],
  options: JudgeOptions = {},
): Promise<Finding[]> {
  const accounts = options.acrossLints ? openAccounts(candidates) : undefined;
  const causesOf = options.acrossLints ? joinedCausesOf : undefined;
  const trials = await tryWitnesses(diff, candidates, { accounts, causesOf, ...options });
  const kept = options.withoutRefuted ? trials.filter(({ witness }) => witness?.status !== "refuted") : trials;
  const findings = diff.guard(() => mergeCauses(diff, kept, options));
  return options.acrossLints ? prunedFindings(diff, findings, kept) : findings;
}
