import type { PackageReport, Report, ReportedFinding } from "../check/report.js";
import { printable, printableLines } from "./printable.js";
import { type RepositoryPlace, repositoryPlace } from "./repository-place.js";
import { sharedErrors } from "./shared-errors.js";
import {
  blindSpotsOf,
  bySeverity,
  evidenceOf,
  placeOf,
  prohibitionOf,
  type Severity,
  severityOf,
  tally,
  verdictOf,
} from "./wording.js";

const COMMANDS = { error: "error", warning: "warning", note: "notice" };

/** GitHub shows ten annotations of each kind for a step and leaves the rest in the log, so the verdicts go first. */
export function githubAnnotations(report: Report, prefix: string): string {
  const title = "semver-witness";
  const lines = [
    ...sharedErrors(report.errors).map((error) =>
      command("error", title, `${error.package}: ${error.message}\n${error.help ?? ""}`),
    ),
    ...report.packages.map((one) =>
      command(
        !one.passed ? "error" : one.limits.length > 0 ? "warning" : "note",
        `${title}: ${tally(one)}`,
        verdictOf(one).join("\n"),
        repositoryPlace(one, prefix),
      ),
    ),
    ...report.warnings.map((warning) => command("warning", title, warning)),
    ...report.packages.flatMap((one) => [
      ...bySeverity(one.findings).map((finding) => annotation(finding, one, prefix)),
      ...blindSpotsOf(one).map((warning) => command("warning", title, `${one.name}: ${warning}`)),
      ...one.notes.map((note) => command("note", title, note)),
    ]),
  ];
  return lines.map((line) => `${line}\n`).join("");
}

function annotation(finding: ReportedFinding, report: PackageReport, prefix: string): string {
  const place = repositoryPlace(report, prefix, finding);
  const lines = [
    finding.message,
    !place?.span && `at ${placeOf(finding)}`,
    prohibitionOf(finding),
    evidenceOf(finding, report),
    finding.witness?.hint,
  ];
  return command(severityOf(finding), `${finding.lint} in ${finding.entry}`, lines.filter(Boolean).join("\n"), place);
}

function command(severity: Severity, title: string, message: string, place?: RepositoryPlace): string {
  // Columns are allowed only where the annotation has one line. Its end is inclusive.
  const columns = place?.span?.endLine === place?.line ? place?.span : undefined;
  const properties = Object.entries({
    file: place?.file,
    line: place?.line,
    endLine: place?.span?.endLine,
    col: columns?.column,
    endColumn: columns && Math.max(columns.endColumn - 1, columns.column),
    title,
  }).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${encode(printable(String(value)), /[%:,]/g)}`));
  return `::${COMMANDS[severity]} ${properties.join(",")}::${encode(printableLines(message.trim()).join("\n"), /[%\n]/g)}`;
}

function encode(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
