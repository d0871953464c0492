import type { PackageReport, Report, ReportedFinding } from "../check/report.js";
import { kindsOf, WARNINGS_IN_FULL } from "./finding-kinds.js";
import { markdownCode, markdownCodeBlock, markdownText } from "./markdown-text.js";
import { sharedErrors } from "./shared-errors.js";
import { blindSpotsOf, count, evidenceOf, placeOf, prohibitionOf, SEVERITIES, severityOf, tally } from "./wording.js";

/** A comment on GitHub holds 65,536 characters. This leaves room for a line of the user's own. */
export const MAX_MARKDOWN_LENGTH = 65_000;
const ROOM_FOR_LAST_LINE = 200;

const HEADINGS = {
  forbidden: "Forbidden in any release",
  error: "Not covered by the declared update",
  warning: "Warnings",
  note: "Covered by the declared update",
};

/** A line or a list item, under its headings. */
interface Item {
  headings: string[];
  text: string;
  /** Where not all fit, the lowest ranks stay. */
  rank: number;
}

export function markdownReport(report: Report): string {
  const items = [...overview(report), ...report.packages.flatMap((one) => details(one, report.packages.length > 1))];
  const kept = fitting(items);
  const isCutShort = report.packages.some(({ limits }) => limits.length > 0);
  let text = `## semver-witness: ${report.errors.length > 0 ? "error" : !report.passed ? "failed" : isCutShort ? "uncertain" : "passed"}\n`;
  let before: string[] = [];
  for (const { headings, text: own } of items.filter((item) => kept.has(item))) {
    const start = headings.findIndex((heading, depth) => heading !== before[depth]);
    const opened = start < 0 ? [] : headings.slice(start);
    text += `${opened.map((heading) => `\n${heading}\n`).join("")}${own}\n`;
    before = headings;
  }
  if (kept.size === items.length) return text;
  return `${text}\n${count(items.length - kept.size, "more item")} did not fit here. \`--format json\` has them all.\n`;
}

function fitting(items: readonly Item[]): Set<Item> {
  const kept = new Set<Item>();
  const opened = new Set<string>();
  let room = MAX_MARKDOWN_LENGTH - ROOM_FOR_LAST_LINE;
  for (const item of items.toSorted((a, b) => a.rank - b.rank)) {
    const headings = item.headings.join("\n\n");
    const length = item.text.length + 1 + (opened.has(headings) ? 0 : headings.length + 2);
    if (length > room) continue;
    room -= length;
    opened.add(headings);
    kept.add(item);
  }
  return kept;
}

function overview(report: Report): Item[] {
  const table = [
    "| Package | Baseline | Current | Declared | Required | Smallest version | Result |\n| --- | --- | --- | --- | --- | --- | --- |",
  ];
  const rows = report.packages.map((one) => {
    const code = (text: string | null): string => (text === null ? "none" : markdownCode(text, { inTable: true }));
    const result = `${!one.passed ? "**failed**" : one.limits.length > 0 ? "**uncertain**" : "passed"}: ${tally(one)}`;
    const versions = [one.name, one.baselineVersion, one.currentVersion].map(code);
    const needs = one.findings.some(prohibitionOf)
      ? ["no update is enough", "none"]
      : [one.requiredUpdate, code(one.minimumVersion)];
    return `| ${[...versions, one.declaredUpdate, ...needs, result].join(" | ")} |`;
  });
  const errors = sharedErrors(report.errors).map(
    ({ package: name, message, help }) =>
      `- ${markdownCode(name)}: ${markdownText(`${message}${help ? ` (${help})` : ""}`)}`,
  );
  return [
    ...rows.map((text) => ({ headings: table, text, rank: -1 })),
    ...errors.map((text) => ({ headings: ["### Could not be checked\n"], text, rank: -2 })),
    ...report.warnings.map((warning) => ({ headings: ["### Config\n"], text: `- ${markdownText(warning)}`, rank: 0 })),
  ];
}

function details(report: PackageReport, isOneOfMany: boolean): Item[] {
  const under = (title: string): string[] =>
    isOneOfMany ? [`### ${markdownCode(report.name)}`, `#### ${title}\n`] : [`### ${title}\n`];
  const warnings = report.findings.filter(({ level }) => level === "warn");
  const summary = warnings.length > WARNINGS_IN_FULL ? warningSummary(warnings) : undefined;
  const findings = SEVERITIES.flatMap((severity, rank) =>
    report.findings
      .filter((finding) => severityOf(finding) === severity)
      .toSorted((a, b) => Number(!prohibitionOf(a)) - Number(!prohibitionOf(b)))
      .map((finding) => {
        const headings = under(HEADINGS[prohibitionOf(finding) ? "forbidden" : severity]);
        return summary && severity === "warning"
          ? { headings: [...headings, summary], text: findingLine(finding, report), rank: rank + 1 }
          : { headings, text: findingItem(finding, report), rank: rank + 1 };
      }),
  );
  const accepted = report.accepted.map(({ message, reason }) => `- ${markdownText(message)}: ${markdownText(reason)}`);
  const notes = [...blindSpotsOf(report), ...report.notes].map((note) => `- ${markdownText(note)}`);
  return [
    ...findings,
    ...accepted.map((text) => ({ headings: under("Accepted"), text, rank: 4 })),
    ...notes.map((text) => ({ headings: under("Notes"), text, rank: 0 })),
  ];
}

function warningSummary(warnings: readonly ReportedFinding[]): string {
  const kinds = kindsOf(warnings).map(
    ({ isInconclusive, findings }) =>
      `${findings.length} ${isInconclusive ? "inconclusive " : ""}${markdownCode(findings[0].lint)}`,
  );
  return `${count(warnings.length, "warning")}: ${kinds.join(", ")}.\n`;
}

function findingLine(finding: ReportedFinding, report: PackageReport): string {
  const facts = [finding.lint, ...(finding.entry === report.name ? [] : [finding.entry]), placeOf(finding)];
  return `- ${markdownText(finding.message)} (${facts.map((fact) => markdownCode(fact)).join(", ")})`;
}

function findingItem(finding: ReportedFinding, report: PackageReport): string {
  const evidence = evidenceOf(finding, report);
  const lines = [findingLine(finding, report)];
  if (evidence) lines.push("", markdownText(evidence));
  if (finding.witness?.hint) lines.push(...markdownCodeBlock(finding.witness.hint));
  return lines.join("\n  ").replace(/\n +\n/g, "\n\n");
}
