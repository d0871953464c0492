import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import type { PackageReport, Report, ReportedFinding } from "../check/report.js";
import { printable, printableLines } from "./printable.js";
import { paintOf, textBlock } from "./text-block.js";
import { blindSpotsOf, bySeverity, count, type Severity, severityOf, tally, verdictOf } from "./wording.js";

/** With more findings than this, a package gets a digest. */
export const DIGEST_ABOVE = 50;
const PATHS_IN_DIGEST = 5;

export interface TextStyle {
  color: boolean;
  /** Every finding, each with its whole witness. */
  verbose: boolean;
}

export function textReport(report: Report, { color, verbose }: TextStyle): string {
  const colors = picocolors.createColors(color);
  const remark = (severity: Severity, text: string): string =>
    `${paintOf(severity, colors)(severity)}: ${printableLines(text).join("\n  ")}`;

  const paragraphs = report.packages.flatMap((one) => {
    const block = (finding: ReportedFinding): string => textBlock(finding, one, colors, verbose);
    const findings = bySeverity(one.findings);
    const remarks = [
      ...one.accepted.map(({ lint, path, reason }) =>
        remark("note", printable(`accepted ${lint} at \`${path}\`: ${reason}`)),
      ),
      ...blindSpotsOf(one).map((warning) => remark("warning", printable(warning))),
      ...one.notes.map((note) => remark("note", note)),
    ];
    const body = [
      ...(one.refuted ?? []).map(block),
      ...(findings.length > DIGEST_ABOVE && !verbose ? digest(findings, block, colors) : findings.map(block)),
      remarks.join("\n"),
    ].filter(Boolean);
    const needsHeading = body.length > 0 && report.packages.length + report.errors.length > 1;
    return needsHeading ? [colors.bold(colors.underline(printable(one.name))), ...body] : body;
  });
  paragraphs.push(report.warnings.map((warning) => remark("warning", warning)).join("\n"));
  for (const { package: name, message, help } of report.errors) {
    paragraphs.push(remark("error", `${name}: ${message}${help ? `\nhelp: ${help}` : ""}`));
  }
  paragraphs.push(report.packages.map((one) => summary(one, report, colors)).join("\n"));
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** For each lint, its first finding and a list of paths. */
function digest(findings: ReportedFinding[], block: (finding: ReportedFinding) => string, colors: Colors): string[] {
  const groups = new Map<string, ReportedFinding[]>();
  for (const finding of findings) {
    const key = `${severityOf(finding)} ${finding.lint}`;
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  const paragraphs = [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const paths = rest.slice(0, PATHS_IN_DIGEST).map(({ path }) => `\`${printable(path)}\``);
    const list = `${paths.join(", ")}${rest.length > paths.length ? ", ..." : ""}`;
    return rest.length === 0
      ? block(first)
      : `${block(first)}\n${colors.bold(`and ${rest.length} more like it`)}: ${list}`;
  });
  const advice = `this is a digest of ${count(findings.length, "finding")}; --verbose or --format json shows them all`;
  return [...paragraphs, `${paintOf("note", colors)("note")}: ${advice}`];
}

function summary(one: PackageReport, report: Report, { bold, green, red }: Colors): string {
  const isInDoubt = one.limits.length > 0 || report.errors.some((error) => error.package === one.name);
  const word = !one.passed ? red("failed") : isInDoubt ? red("uncertain") : green("passed");
  return `${bold(word)}${one.baseline === null && one.findings.length === 0 ? "" : ` (${tally(one)})`}: ${verdictOf(one).join("\n  ")}`;
}
