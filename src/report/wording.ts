import type { PackageReport, ReportedFinding, UnresolvedImport } from "../check/report.js";
import { covers } from "../check/version-rules.js";
import type { Limit } from "../prove/finding.js";
import { remember } from "../remember.js";

export type Severity = "error" | "warning" | "note";
/** What is denied comes first, whether or not the bump covers it. */
export const SEVERITIES: readonly Severity[] = ["error", "note", "warning"];

/** An error is what fails the check. A denied finding that the bump covers is a note. */
export function severityOf({ level, covered }: ReportedFinding): Severity {
  return level === "warn" ? "warning" : covered ? "note" : "error";
}

/** Errors first, and otherwise in the order found. */
export function bySeverity(findings: readonly ReportedFinding[]): ReportedFinding[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => severityOf(finding) === severity));
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function tally({ findings, accepted, limits }: PackageReport): string {
  const amount = (severity: Severity): number => findings.filter((finding) => severityOf(finding) === severity).length;
  const parts = [
    amount("error") > 0 && count(amount("error"), "error"),
    amount("warning") > 0 && count(amount("warning"), "warning"),
    amount("note") > 0 && `${amount("note")} covered by the bump`,
    accepted.length > 0 && `${accepted.length} accepted`,
    limits.length > 0 && `${count(limits.length, "limit")} hit`,
  ];
  return parts.filter(Boolean).join(", ") || "no findings";
}

const DECLARED_BY = { manifest: "the version", "release-type": "the release type", changesets: "the changesets" };

/** The lines that a package's report ends with. */
export function verdictOf(report: PackageReport): string[] {
  const { name, baselineVersion, currentVersion, declaredBy, declaredUpdate, requiredUpdate, minimumVersion } = report;
  const forbidden = report.findings.filter((finding) => prohibitionOf(finding)).length;
  const prohibition = `${count(forbidden, "finding")} ${forbidden === 1 ? "is" : "are"} forbidden in any release`;
  if (baselineVersion === null) {
    return [`${name} ${currentVersion} has no earlier release to break${forbidden > 0 ? `, but ${prohibition}` : ""}`];
  }
  if (forbidden > 0) {
    const rest = `the others need a ${requiredUpdate} update, to ${minimumVersion} at least`;
    const head = `${name} ${baselineVersion} -> ${currentVersion}: ${prohibition}`;
    return covers(declaredUpdate, requiredUpdate) ? [head] : [head, rest];
  }
  const declares = `${DECLARED_BY[declaredBy]} declare${declaredBy === "changesets" ? "" : "s"} a ${declaredUpdate} update`;
  const needs = report.passed
    ? `which is enough${report.limits.length > 0 ? " for what could be checked" : ""}`
    : `but a ${requiredUpdate} one is needed`;
  return [
    `${name} ${baselineVersion} -> ${currentVersion}: ${declares}, ${needs}`,
    `the smallest version that is enough is ${minimumVersion}`,
  ];
}

export function placeOf({ excerpt, location }: ReportedFinding): string {
  const { file, line, column } = excerpt ?? location;
  return `${file}:${line}:${column} (${location.side})`;
}

/** Said of an error that a larger bump would not mend. */
export function prohibitionOf({ level, requiredUpdate }: ReportedFinding): string | undefined {
  return level === "deny" && requiredUpdate === "forbidden" ? "forbidden: no version bump excuses this" : undefined;
}

/** What the witness showed, as `status: sentence`. */
export function evidenceOf({ witness }: ReportedFinding, report: PackageReport): string | undefined {
  if (!witness) return undefined;
  if (witness.status === "inconclusive") return `inconclusive: ${witness.reason}`;
  if (witness.status === "not-run") return `not run: ${witness.reason}`;
  const differ = report.baselineVersion !== report.currentVersion;
  const [old, next] = differ
    ? [report.baselineVersion, report.currentVersion]
    : ["the baseline", "the current version"];
  // A report that an earlier release wrote names no prover.
  const [tool, release] = (witness.prover ?? "tsc").split("@");
  const flags = witness.nodeOptions?.length ? ` under \`node ${witness.nodeOptions.join(" ")}\`` : "";
  const works = tool === "node" ? `loads${flags}` : release ? `compiles under TypeScript ${release}` : "compiles";
  if (witness.status === "refuted") return `refuted: this ${works} against both ${old} and ${next}`;
  const codes = [...new Set(witness.diagnostics.map(({ code }) => `TS${code}`))].join(", ");
  return `proven: this ${works} against ${old} and fails against ${next} (${witness.thrown?.code ?? codes})`;
}

/** What may hide a break in a package, one sentence each. */
export function blindSpotsOf({ limits, unresolvedImports }: PackageReport): string[] {
  return [...limitWarnings(limits), ...unresolvedWarnings(unresolvedImports)];
}

const PLACES_A_LIMIT = 10;

/** A spent budget may cut off thousands of places, so those with one message share a sentence. */
function limitWarnings(limits: readonly Limit[]): string[] {
  const byMessage = new Map<string, string[]>();
  for (const { entry, path, message } of limits) {
    remember(byMessage, message, () => []).push(path === "" ? `\`${entry}\`` : `\`${path}\` of \`${entry}\``);
  }
  return Array.from(byMessage, ([message, places]) => {
    const more = places.length > PLACES_A_LIMIT ? ` and ${places.length - PLACES_A_LIMIT} more` : "";
    return `not fully checked: ${places.slice(0, PLACES_A_LIMIT).join(", ")}${more}: ${message}`;
  });
}

/** One sentence for each specifier. */
function unresolvedWarnings(imports: readonly UnresolvedImport[]): string[] {
  const bySpecifier = new Map<string, UnresolvedImport[]>();
  for (const one of imports) bySpecifier.set(one.specifier, [...(bySpecifier.get(one.specifier) ?? []), one]);
  return [...bySpecifier].map(([specifier, all]) => {
    const sides = [...new Set(all.map(({ side }) => side))].join(" and ");
    return `\`${specifier}\` does not resolve from ${all[0]?.file} (${sides}), so its types count as \`any\` and may hide a break`;
  });
}

/** The line to paste into the config's `accept`. It is JSON, so that it fits `package.json` too. */
export function acceptLine({ lint, path }: ReportedFinding): string {
  return `{ "lint": ${JSON.stringify(lint)}, "path": ${JSON.stringify(path)}, "reason": "" }`;
}
