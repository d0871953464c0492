import { remember } from "../../../remember.js";
import { withoutHash } from "../../program/entries/hashed-name.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";
import { WORD } from "../../program/word-index.js";

/** Maps each file to its like in the other version: the one of the same name, or a chunk that has another hash. */
export function pairFiles(baseline: Source, current: Source): Map<ProgramFile, ProgramFile> {
  const partners = new Map<ProgramFile, ProgramFile>();
  const pairBy = (keyOf: (name: string) => string): void => {
    const groups = new Map<string, [ProgramFile[], ProgramFile[]]>();
    for (const [side, { loaded }] of [baseline, current].entries()) {
      for (const file of loaded.files.all) {
        if (!partners.has(file))
          remember(groups, keyOf(file.name), (): [ProgramFile[], ProgramFile[]] => [[], []])[side]?.push(file);
      }
    }
    for (const [before, after] of groups.values()) {
      for (const [old, next] of likeliestFirst(before, after)) {
        if (!partners.has(old) && !partners.has(next)) partners.set(old, next).set(next, old);
      }
    }
  };
  pairBy((name) => name);
  // A bundler keeps the folder in which pnpm had a dependency, and that has its version.
  pairBy((name) => withoutHash(name).replace(/\/\.pnpm\/[^/]+/, ""));
  pairBy((name) => name.replace(/[-.][\w-]{8}(?=\.d\.[cm]?ts$)/, ""));
  return partners;
}

export function haveSameText(a: ProgramFile, b: ProgramFile): boolean {
  return a.path === b.path || a.text === b.text;
}

function likeliestFirst(before: readonly ProgramFile[], after: readonly ProgramFile[]): [ProgramFile, ProgramFile][] {
  const pairs = before.flatMap((old) => after.map((next): [ProgramFile, ProgramFile] => [old, next]));
  if (pairs.length < 2) return pairs;
  const words = new Map([...before, ...after].map((file) => [file, new Set(file.code.match(WORD))]));
  const likeness = (pair: readonly ProgramFile[]): number => {
    const [a, b] = pair.map((file) => words.get(file)) as [Set<string>, Set<string>];
    const shared = [...a].filter((word) => b.has(word)).length;
    return shared / (a.size + b.size - shared || 1);
  };
  const scores = new Map(pairs.map((pair) => [pair, likeness(pair)]));
  return pairs.sort((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
}
