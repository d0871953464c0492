import type { Colors } from "picocolors/types.js";
import type { PackageReport, ReportedFinding } from "../check/report.js";
import { annotateExcerpt } from "./annotate-excerpt.js";
import { printable, printableLines } from "./printable.js";
import { acceptLine, evidenceOf, placeOf, prohibitionOf, type Severity, severityOf } from "./wording.js";

const PLACES_SHOWN = 3;

export function paintOf(severity: Severity, { bold, red, yellow, cyan }: Colors): (text: string) => string {
  return (text) => bold({ error: red, warning: yellow, note: cyan }[severity](text));
}

/** One finding, in the manner of a compiler's error. `verbose` shows the whole witness in place of its hint. */
export function textBlock(finding: ReportedFinding, report: PackageReport, colors: Colors, verbose: boolean): string {
  const { witness, excerpt } = finding;
  const isRefuted = witness?.status === "refuted";
  const severity = isRefuted ? "note" : severityOf(finding);
  const paint = paintOf(severity, colors);
  const lines = excerpt ? annotateExcerpt(excerpt) : [];
  const margin = " ".repeat(String(lines.at(-1)?.number ?? 0).length);
  const gutter = (label: string, rest = ""): string =>
    `${colors.blue(`${label.padStart(margin.length)} |`)} ${rest}`.trimEnd();
  const note = (text: string): string => `${margin} ${colors.blue("=")} ${printable(text)}`;
  const code = (text: string): string[] =>
    printableLines(text.trimEnd()).map((line) => `${margin}     ${line}`.trimEnd());

  const block = [
    `${paint(`${isRefuted ? "refuted" : severity}[${finding.lint}]`)}${colors.bold(`: ${printable(finding.message)}`)}`,
    `${margin}${colors.blue("-->")} ${printable(placeOf(finding))}`,
  ];
  if (lines.length > 0) block.push(gutter(""));
  for (const { number, text, carets } of lines) {
    block.push(gutter(String(number), text));
    if (carets) block.push(gutter("", paint(carets)));
  }
  if (excerpt && excerpt.endLine >= excerpt.line + lines.length) block.push(gutter("", "..."));

  const reach = reachOf(finding, report.name, verbose);
  if (reach) block.push(note(reach));
  const evidence = evidenceOf(finding, report);
  if (witness && evidence) block.push(note(evidence), ...code(verbose && witness.code ? witness.code : witness.hint));
  if (witness && verbose) {
    if (witness.thrown) block.push(note(`current: ${witness.thrown.code}: ${witness.thrown.message}`));
    const errors = witness.status === "inconclusive" ? witness.baselineDiagnostics : [];
    block.push(...errors.map(({ code, message }) => note(`baseline: TS${code}: ${message.split("\n")[0]}`)));
    block.push(
      ...witness.diagnostics.map(({ code, message }) => note(`current: TS${code}: ${message.split("\n")[0]}`)),
    );
  }
  const prohibition = severity === "error" && prohibitionOf(finding);
  if (prohibition) block.push(note(prohibition));
  if (severity === "error") block.push(colors.dim(note(`to accept: ${acceptLine(finding)}`)));
  return block.join("\n");
}

/** Nothing for the usual case: the package's main entry point alone. */
function reachOf({ entry, alsoAt, alsoAtMore }: ReportedFinding, name: string, verbose: boolean): string | undefined {
  if (entry === name && alsoAt.length === 0) return undefined;
  const others = (verbose ? alsoAt : alsoAt.slice(0, PLACES_SHOWN)).map((at) => `\`${at.path}\` in ${at.entry}`);
  const more = alsoAt.length - others.length + alsoAtMore;
  if (more > 0) others.push(`${more} more`);
  return `entry point: ${entry}${others.length > 0 ? `; also ${others.join(", ")}` : ""}`;
}
