import { existsSync } from "node:fs";
import { SourceMap } from "node:module";
import { join, posix } from "node:path";
import { isDeclarationFile, isJavaScriptFile, isTypeScriptSource } from "../packages/folder-files.js";
import { leadsOutside } from "../packages/manifest-paths.js";
import type { PreparedPackage } from "../packages/prepare-package.js";
import type { Location } from "../prove/finding.js";
import { readText } from "../read-text.js";
import type { Excerpt } from "./report.js";

const MAX_LINES = 5;
/** A bundler may put a whole file on one line. */
const MAX_COLUMNS = 400;
const COLUMNS_BEFORE = 40;

type Span = Omit<Location, "side">;

/** Reads the lines that findings point at in one version. `workTree` is the user's folder, if it came from there. */
export function excerptsOf(
  { directory, madeFrom }: PreparedPackage,
  workTree?: string,
): (at: Location) => Excerpt | null {
  const linesAt = remember((path) => (existsSync(path) ? attempt(() => readText(path).split("\n")) : undefined));
  const linesOf = (file: string) => linesAt(join(directory, file)) ?? linesAt(join(madeFrom, file));
  const mapOf = remember((file) => attempt(() => readMap(linesOf(`${file}.map`))));
  const isInWorkTree = remember(
    (file) =>
      workTree !== undefined &&
      !leadsOutside(file) &&
      linesAt(join(workTree, file))?.join("\n") === linesOf(file)?.join("\n"),
  );

  return (location) => {
    const map = isDeclarationFile(location.file) ? mapOf(location.file) : undefined;
    const span = (map && originalSpan(map, location, linesOf)) ?? location;
    const { file, line, column, endLine, endColumn } = span;
    const lines = linesOf(file)?.slice(line - 1, Math.min(endLine, line - 1 + MAX_LINES));
    if (!lines?.length) return null;
    const cutColumns = column > MAX_COLUMNS / 2 ? column - 1 - COLUMNS_BEFORE : 0;
    const shown = lines.map((text, index) => text.slice(index === 0 ? cutColumns : 0));
    const shortened = shown.map((text) => (text.length > MAX_COLUMNS ? `${text.slice(0, MAX_COLUMNS)}…` : text));
    return { file, line, column, endLine, endColumn, lines: shortened, cutColumns, inWorkTree: isInWorkTree(file) };
  };
}

function readMap(lines: string[] | undefined): SourceMap | undefined {
  return lines && new SourceMap(JSON.parse(lines.join("\n")));
}

/** Nothing where the source is not at hand, or has changed since the map was made. */
function originalSpan(map: SourceMap, at: Span, linesOf: (file: string) => string[] | undefined): Span | undefined {
  const entryAt = (line: number, column: number) => {
    const entry = map.findEntry(line - 1, column - 1);
    return "originalSource" in entry && entry.generatedLine === line - 1 ? entry : undefined;
  };
  const [start, end] = [entryAt(at.line, at.column), entryAt(at.endLine, at.endColumn)];
  if (!start?.originalSource) return undefined;
  const file = posix.join(posix.dirname(at.file), map.payload.sourceRoot ?? "", start.originalSource);
  // A package's map must not put any other file of this machine into a report.
  if (leadsOutside(file) || !(isTypeScriptSource(file) || isJavaScriptFile(file))) return undefined;
  const lines = linesOf(file);
  const text = lines?.[start.originalLine];
  if (!lines || text === undefined) return undefined;

  const [line, column] = [start.originalLine + 1, start.originalColumn + 1];
  const endsHere = end?.originalSource === start.originalSource && end.originalLine >= start.originalLine;
  const [endLine, endColumn] =
    endsHere && (end.originalLine > start.originalLine || end.originalColumn > start.originalColumn)
      ? [end.originalLine + 1, end.originalColumn + 1]
      : [line, text.length + 1];
  const generated = linesOf(at.file)?.[at.line - 1]?.slice(at.column - 1) ?? "";
  const firstName = generated.match(/[\p{ID_Continue}$]+/gu)?.find((word) => !MODIFIERS.has(word)) ?? "";
  const isFresh = lines.slice(line - 1, endLine).some((source) => source.includes(firstName));
  return isFresh ? { file, line, column, endLine, endColumn } : undefined;
}

/** Words that the compiler may add on the way from a source to its declarations. */
const MODIFIERS = new Set("export declare default function const let var readonly static abstract type".split(" "));

/** A file that cannot be read only costs its excerpt. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function remember<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}
