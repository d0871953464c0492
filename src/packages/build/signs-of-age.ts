import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { MAX_FILE_BYTES, readText } from "../../read-text.js";
import { isDeclarationFile } from "../folder-files.js";
import type { SortedFiles } from "./sort-files.js";

export interface FileTimes {
  /** The sources that were written after the output, the last one first. A folder stands for a file deleted from it. */
  newer: string[];
  /** A clone or a restored cache leaves every file newer than the output. An edit does not. */
  lookEdited: boolean;
}

/** These go on naming what has been removed. */
const NO_INPUT = /\.(md|mdx|tsbuildinfo|snap)$|^(tests?|docs?|examples?|coverage)\/|\.(test|spec)\./;

export function fileTimes(directory: string, { sources, outputs }: SortedFiles): FileTimes {
  const timeOf = (file: string): number => statSync(join(directory, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const latest = (files: string[]): number => files.reduce((time, file) => Math.max(time, timeOf(file)), 0) || Infinity;
  // An incremental build leaves some files alone, and declarations may have a build step of their own.
  const builtAt = Math.min(
    latest(outputs.filter(isDeclarationFile)),
    latest(outputs.filter((file) => !isDeclarationFile(file))),
  );
  const withOutput = new Set([".", ...outputs.map(posix.dirname)]);
  const folders = [...new Set(sources.map(posix.dirname))].filter((folder) => !withOutput.has(folder));
  const newerOf = (paths: string[]): string[] =>
    paths
      .map((path) => ({ path, time: timeOf(path) }))
      .filter(({ time }) => time > builtAt)
      .sort((a, b) => b.time - a.time)
      .map(({ path }) => path);
  const newer = [...newerOf(sources), ...newerOf(folders)];
  return { newer, lookEdited: newer.length > 0 && [...sources, "package.json"].some((f) => timeOf(f) <= builtAt) };
}

/** The sources whose text is not the one that the output's source maps quote. */
export function changedSinceMaps(directory: string, { sources, outputs }: SortedFiles, files: Set<string>): string[] {
  const isSource = new Set(sources);
  const quoted = new Map<string, Set<string>>();
  for (const file of outputs.map((output) => `${output}.map`).filter((map) => files.has(map))) {
    const { sources: names, sourcesContent: texts } = readMap(join(directory, file));
    if (!Array.isArray(names) || !Array.isArray(texts)) continue;
    for (const [index, name] of names.entries()) {
      const source = posix.join(posix.dirname(file), String(name));
      if (!isSource.has(source) || typeof texts[index] !== "string") continue;
      quoted.set(source, (quoted.get(source) ?? new Set<string>()).add(texts[index].replace(/\r\n?/g, "\n").trim()));
    }
  }
  return [...quoted]
    .filter(([file, texts]) => !texts.has(readText(join(directory, file)).trim()))
    .map(([file]) => file);
}

/**
 * Those of the build's `names` that are in none of the files that they could have come from. A build may make code from
 * anything, such as `ArrowUp` from `arrow-up.svg`, so paths count too, and only letters and digits are compared.
 */
export function lostNames(directory: string, names: readonly string[], written: readonly string[]): readonly string[] {
  const bare = (text: string): string => text.replace(/[^a-z0-9]+/gi, "").toLowerCase();
  let lost = names;
  for (const file of written.filter((each) => !NO_INPUT.test(each))) {
    if (lost.length === 0) break;
    const path = join(directory, file);
    const text = bare(`${file} ${statSync(path).size > MAX_FILE_BYTES ? "" : readText(path)}`);
    lost = lost.filter((name) => !text.includes(bare(name)));
  }
  return lost;
}

/** Those of `names` that one of the files has as a word. */
export function namesIn(directory: string, names: readonly string[], files: readonly string[]): readonly string[] {
  const words = new Set(files.flatMap((file) => readText(join(directory, file)).match(/\w+/g) ?? []));
  return names.filter((name) => words.has(name));
}

/** A map that cannot be read tells nothing. */
function readMap(file: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readText(file)) };
  } catch {
    return {};
  }
}
