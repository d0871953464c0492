import picocolors from "picocolors";
import type { Colors } from "picocolors/types.js";
import type { PackageReport, Report, ReportedFinding } from "../check/report.js";
import { kindsOf, WARNINGS_IN_FULL } from "./finding-kinds.js";
import { printable, printableLines } from "./printable.js";
import { sharedErrors } from "./shared-errors.js";
import { paintOf, textBlock } from "./text-block.js";
import { blindSpotsOf, bySeverity, count, placeOf, type Severity, tally, verdictOf } from "./wording.js";

/** With more denied findings than this, a package gets a digest of them. */
const DIGEST_ABOVE = 50;
const SHOW_ALL = "--verbose or --format json shows them all";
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
    const denied = bySeverity(one.findings).filter(({ level }) => level === "deny");
    const warnings = one.findings.filter(({ level }) => level === "warn");
    const remarks = [
      ...one.accepted.map(({ lint, path, reason }) =>
        remark("note", printable(`accepted ${lint} at \`${path}\`: ${reason}`)),
      ),
      ...blindSpotsOf(one).map((warning) => remark("warning", printable(warning))),
      ...one.notes.map((note) => remark("note", note)),
    ];
    const body = [
      ...(denied.length > DIGEST_ABOVE && !verbose ? digest(denied, block, colors) : denied.map(block)),
      ...(warnings.length > WARNINGS_IN_FULL && !verbose ? [warningSummary(warnings, colors)] : warnings.map(block)),
      ...(one.refuted ?? []).map(block),
      remarks.join("\n"),
    ].filter(Boolean);
    const needsHeading = body.length > 0 && report.packages.length + report.errors.length > 1;
    return needsHeading ? [colors.bold(colors.underline(printable(one.name))), ...body] : body;
  });
  paragraphs.push(report.warnings.map((warning) => remark("warning", warning)).join("\n"));
  for (const { package: name, message, help } of sharedErrors(report.errors)) {
    paragraphs.push(remark("error", `${name}: ${message}${help ? `\nhelp: ${help}` : ""}`));
  }
  paragraphs.push(report.packages.map((one) => summary(one, report, colors)).join("\n"));
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** For each lint, its first finding and a list of paths. */
function digest(findings: ReportedFinding[], block: (finding: ReportedFinding) => string, colors: Colors): string[] {
  const paragraphs = kindsOf(findings).map(({ findings: [first, ...rest] }) =>
    rest.length === 0 ? block(first) : `${block(first)}\n${moreLike(rest, colors)}`,
  );
  const advice = `this is a digest of ${count(findings.length, "finding")}; ${SHOW_ALL}`;
  return [...paragraphs, `${paintOf("note", colors)("note")}: ${advice}`];
}

/** For each lint, its first message and a list of paths. */
function warningSummary(warnings: ReportedFinding[], colors: Colors): string {
  const paint = paintOf("warning", colors);
  const lines = kindsOf(warnings).flatMap(({ isInconclusive, findings: [first, ...rest] }) => [
    `${paint(`warning[${first.lint}]`)}: ${isInconclusive ? "(inconclusive) " : ""}${printable(first.message)}`,
    `  ${colors.blue("-->")} ${printable(placeOf(first))}`,
    ...(rest.length > 0 ? [`  ${moreLike(rest, colors)}`] : []),
  ]);
  return [`${colors.bold(`${count(warnings.length, "warning")}, in short`)}; ${SHOW_ALL}`, ...lines].join("\n");
}

function moreLike(rest: readonly ReportedFinding[], { bold }: Colors): string {
  const paths = rest.slice(0, PATHS_IN_DIGEST).map(({ path }) => `\`${printable(path)}\``);
  return `${bold(`and ${rest.length} more like it`)}: ${paths.join(", ")}${rest.length > paths.length ? ", ..." : ""}`;
}

function summary(one: PackageReport, report: Report, { bold, green, red }: Colors): string {
  const isInDoubt = one.limits.length > 0 || report.errors.some((error) => error.package === one.name);
  const word = !one.passed ? red("failed") : isInDoubt ? red("uncertain") : green("passed");
  return `${bold(word)}${one.baseline === null && one.findings.length === 0 ? "" : ` (${tally(one)})`}: ${verdictOf(one).join("\n  ")}`;
}
