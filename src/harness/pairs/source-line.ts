import { SourceMap, type SourceMapping } from "node:module";
import { posix } from "node:path";
import type { BuiltSide } from "./build-side.js";

export interface SourceLine {
  file: string;
  line: number;
}

/** Where the author wrote what a built file has at this position. A comment counts as the declaration below it. */
export function sourceLine({ files, maps }: BuiltSide, file: string, line: number, column: number): SourceLine {
  const text = maps[file];
  if (text === undefined) return { file, line };
  const map = new SourceMap(JSON.parse(text));
  const lineCount = files[file]?.split("\n").length ?? line;
  for (let index = line - 1; index < lineCount; index++) {
    // The entry found is the last one at or before the position, which may lie on an earlier line.
    const columns = index === line - 1 ? [column - 1, Number.MAX_SAFE_INTEGER] : [Number.MAX_SAFE_INTEGER];
    const entries = columns.map((each) => map.findEntry(index, each) as Partial<SourceMapping>);
    const { originalSource, originalLine } = entries.find(({ generatedLine }) => generatedLine === index) ?? {};
    if (originalSource === undefined || originalLine === undefined) continue;
    return { file: posix.join(posix.dirname(file), originalSource), line: originalLine + 1 };
  }
  return { file, line };
}
