import type { Lint } from "../lint/lint.js";
import type { Finding, Location } from "../prove/finding.js";
import type { Excerpt, PackageReport, ReportedFinding, Update } from "./report.js";
import { covers, largest, minimumVersion } from "./version-rules.js";

export interface Release {
  baselineVersion: string;
  declaredUpdate: Update;
  /** With the levels that the config gives them. */
  lints: readonly Lint[];
  acceptedBecause(finding: Finding): string | undefined;
  excerptAt(location: Location): Excerpt | null;
  includeRefuted: boolean;
}

export type Verdict = Pick<
  PackageReport,
  "requiredUpdate" | "minimumVersion" | "passed" | "findings" | "accepted" | "refuted"
>;

/** Applies the config and the version rules to what the lints found. */
export function judgeRelease(found: readonly Finding[], release: Release): Verdict {
  const lints = new Map(release.lints.map((lint) => [lint.id, lint]));
  const reported = (finding: Finding): ReportedFinding => {
    const named = lints.get(finding.lint);
    const lint = named?.sources?.find((source) => source.lint.id === finding.takenFrom) ?? named;
    if (!lint) throw new Error(`a finding names ${finding.lint}, which did not run`);
    const isCertain = finding.witness === null || ["proven", "not-run"].includes(finding.witness.status);
    const { lint: id, merged: _, ...rest } = finding;
    return {
      lint: id,
      level: lint.level === "deny" && isCertain ? "deny" : "warn",
      requiredUpdate: lint.requiredUpdate,
      covered: lint.requiredUpdate !== "forbidden" && covers(release.declaredUpdate, lint.requiredUpdate),
      ...rest,
      excerpt: release.excerptAt(finding.location),
    };
  };

  const verdict: Pick<Verdict, "findings" | "accepted" | "refuted"> = { findings: [], accepted: [] };
  if (release.includeRefuted) verdict.refuted = [];
  for (const finding of found) {
    if (finding.witness?.status === "refuted") {
      verdict.refuted?.push(reported(finding));
      continue;
    }
    const reason = release.acceptedBecause(finding);
    if (reason === undefined) verdict.findings.push(reported(finding));
    else verdict.accepted.push({ ...reported(finding), reason });
  }

  const denied = verdict.findings.filter(({ level }) => level === "deny");
  const requiredUpdate = largest(
    denied.flatMap((finding) => (finding.requiredUpdate === "forbidden" ? [] : finding.requiredUpdate)),
  );
  return {
    requiredUpdate,
    minimumVersion: minimumVersion(release.baselineVersion, requiredUpdate),
    passed: denied.every(({ covered }) => covered),
    ...verdict,
  };
}
