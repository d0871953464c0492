import type { ReportedFinding } from "../check/report.js";
import { severityOf } from "./wording.js";

/** A package's warnings are summed up where it has more than this. */
export const WARNINGS_IN_FULL = 3;

/** The findings of one lint that weigh the same. */
export interface FindingKind {
  isInconclusive: boolean;
  findings: [ReportedFinding, ...ReportedFinding[]];
}

/** In the order of their first findings. */
export function kindsOf(findings: readonly ReportedFinding[]): FindingKind[] {
  const kinds = new Map<string, FindingKind>();
  for (const finding of findings) {
    const isInconclusive = finding.witness?.status === "inconclusive";
    const key = `${severityOf(finding)} ${isInconclusive} ${finding.lint}`;
    if (!kinds.get(key)?.findings.push(finding)) kinds.set(key, { isInconclusive, findings: [finding] });
  }
  return [...kinds.values()];
}
