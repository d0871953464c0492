import { diffLines } from "diff";
import type { BuiltSide } from "./build-side.js";
import type { Pair, Side } from "./pair.js";
import { sourceLine } from "./source-line.js";

const CONTEXT_LINES = 2;
const MAX_SPAN_LINES = 6;

/** One line of a file that both sides may have, with its number in each side that has it. */
export interface MergedLine {
  text: string;
  old?: number;
  new?: number;
}

export function mergeLines(before: string, after: string): MergedLine[] {
  const counts = { old: 0, new: 0 };
  return diffLines(before, after, { ignoreNewlineAtEof: true }).flatMap(({ value, added, removed }) =>
    value
      .replace(/\n$/, "")
      .split("\n")
      .map((text) => ({ text, old: added ? undefined : ++counts.old, new: removed ? undefined : ++counts.new })),
  );
}

export function signOf(line: MergedLine): "+" | "-" | " " {
  return line.old === undefined ? "+" : line.new === undefined ? "-" : " ";
}

/** A heading, then the pair's source around a recorded finding's `at` as a diff from old to new. */
export function excerpt(pair: Pair, built: Record<Side, BuiltSide>, at: string): string[] {
  const [, side, builtFile = "", ...numbers] = /^(old|new)\/(.*):(\d+):(\d+)-(\d+):\d+$/.exec(at) ?? [];
  if (side !== "old" && side !== "new") return [];
  const [builtLine = 1, column = 1, endLine = 1] = numbers.map(Number);
  const { file, line } = sourceLine(built[side], builtFile, builtLine, column);
  const lines = mergeLines(pair.old[file] ?? "", pair.new[file] ?? "");
  const first = lines.findIndex((merged) => merged[side] === line);
  if (first < 0) return [];
  const last = first + Math.min(endLine - builtLine, MAX_SPAN_LINES);
  const shown = lines.slice(Math.max(0, first - CONTEXT_LINES), last + CONTEXT_LINES + 1);
  return [
    `--> test-crates/${pair.name}/${side}/${file}:${line}`,
    ...shown.map((merged) => `${signOf(merged)} ${String(merged.new ?? merged.old).padStart(3)} | ${merged.text}`),
  ];
}
