import { indent, type Style, wrap } from "../pack/style.js";
import { mergeLines, signOf } from "../pairs/excerpt.js";
import type { Change, Difference } from "./change.js";
import { placeOf, type RecordedFinding } from "./outcome.js";
import { printFinding } from "./snapshot-text.js";

/** A change as a diff of the snapshot and the witnesses, with the pair's lines that each finding is about. */
export function describeChange(change: Change, style: Style): string[] {
  const { bold, red, yellow } = style.colors;
  return [
    bold(`lint ${change.lint} on pair ${change.pair}`),
    ...(change.regression ? wrap(`  regression: ${change.regression}`, style).map((line) => red(line)) : []),
    ...(change.note ? wrap(`  note: ${change.note}`, style).map((line) => yellow(line)) : []),
    ...change.differences.flatMap((difference) => describeDifference(change, difference, style)),
  ];
}

function describeDifference(change: Change, difference: Difference, style: Style): string[] {
  const heading = (name: string, subject: string): string[] =>
    wrap(`  ${name}: ${subject}`, style).map(style.colors.bold);
  if (difference.kind === "changed witness") {
    const { before, after, file } = difference;
    const name = before === "" ? "new witness" : after === "" ? "missing witness" : "changed witness";
    return [...heading(name, `witnesses/${change.lint}/${file}`), ...signed(diff(before, after), style)];
  }
  const { before, after } = difference;
  const finding = (after ?? before) as RecordedFinding;
  const text = (side?: RecordedFinding): string => (side ? `${printFinding(side).join("\n")}\n` : "");
  const [place, ...source] = change.excerpts[after?.at ?? before?.at ?? ""] ?? [];
  const refuted = after?.status === "refuted" ? change.refuted[placeOf(after)] : undefined;
  return [
    ...heading(difference.kind, `${finding.path}${refuted ? " (refuted, so users do not see it)" : ""}`),
    ...(place ? [...wrap(`    ${place}`, style).map(style.colors.cyan), ...signed(source, style), ""] : []),
    ...signed(diff(text(before), text(after)), style),
    ...(refuted ? indent(refuted, 4).flatMap((line) => wrap(line, style)) : []),
  ];
}

function diff(before: string, after: string): string[] {
  return mergeLines(before, after).map((line) => `${signOf(line)} ${line.text}`);
}

function signed(lines: readonly string[], style: Style): string[] {
  const { green, red, dim } = style.colors;
  return lines.flatMap((line) => wrap(`    ${line}`, style).map(line[0] === "+" ? green : line[0] === "-" ? red : dim));
}
