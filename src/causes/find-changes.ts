import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Lint } from "../lint/lint.js";
import { runLint } from "../lint/run-lint.js";
import type { Finding } from "../prove/finding.js";
import { judge } from "./judge.js";

/** What the lints find together, with one finding for each cause. Refuted ones are included. */
export function findChanges(diff: PackageDiff, lints: readonly Lint[]): Finding[] {
  return judge(
    diff,
    lints.flatMap((lint) => runLint(lint, diff)),
    { acrossLints: true },
  );
}
