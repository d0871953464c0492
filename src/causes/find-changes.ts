import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Lint } from "../lint/lint.js";
import { runLints } from "../lint/run-lint.js";
import type { Finding } from "../prove/finding.js";
import { type JudgeOptions, judge } from "./judge.js";

/** What the lints find together, with one finding for each cause. */
export async function findChanges(
  diff: PackageDiff,
  lints: readonly Lint[],
  { onPhase, ...options }: JudgeOptions & { onPhase?: (phase: "walk" | "queries" | "proofs") => void } = {},
): Promise<Finding[]> {
  onPhase?.("walk");
  diff.guard(() => diff.comparison);
  onPhase?.("queries");
  const candidates = runLints(lints, diff);
  onPhase?.("proofs");
  return judge(diff, candidates, { ...options, acrossLints: true });
}
