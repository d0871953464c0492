import { statSync } from "node:fs";
import { join } from "node:path";
import fastGlob from "fast-glob";
import { didYouMean } from "../../query/errors.js";
import { readText } from "../../read-text.js";
import { UserError } from "../../user-error.js";
import { type Files, hashOf, namesIn } from "../pack/files.js";
import type { Pack } from "../pack/pack.js";

export const SIDES = ["old", "new"] as const;
export type Side = (typeof SIDES)[number];

/** Two versions of a small package. Text is decoded and has `\n` line ends, so it is the same in any checkout. */
export interface Pair extends Record<Side, Files> {
  name: string;
  hash: string;
}

export function listPairs(pack: Pack): string[] {
  return namesIn(pack.pairs).filter((name) =>
    statSync(join(pack.pairs, name), { throwIfNoEntry: false })?.isDirectory(),
  );
}

/** One of `count` equal shares of the pairs. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** With no names, all pairs are chosen. */
export function choosePairs(pack: Pack, names: readonly string[], shard: Shard = { index: 1, count: 1 }): string[] {
  for (const name of names) assertPairExists(pack, name);
  return listPairs(pack)
    .filter((name) => names.length === 0 || names.includes(name))
    .filter((_, place) => place % shard.count === shard.index - 1);
}

export function assertPairExists(pack: Pack, name: string): void {
  const names = listPairs(pack);
  if (names.includes(name)) return;
  throw new UserError(`there is no pair "${name}" in test-crates/`, {
    help: didYouMean(name, names) ?? "a pair is a folder that holds old/ and new/",
  });
}

export function readPair(pack: Pack, name: string): Pair {
  if (name.includes(".")) {
    throw new UserError("a pair's name cannot hold a dot", {
      place: { file: `test-crates/${name}` },
      help: "rename the folder: in a witness's file name, a dot ends the name of its pair",
    });
  }
  const sides = { old: readSide(pack, name, "old"), new: readSide(pack, name, "new") };
  return { name, ...sides, hash: hashOf(sides) };
}

function readSide(pack: Pack, pair: string, side: Side): Files {
  const folder = join(pack.pairs, pair, side);
  const shownAs = `test-crates/${pair}/${side}`;
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const names = isFolder ? fastGlob.sync("**", { cwd: folder }).sort() : [];
  if (!names.includes("package.json")) {
    throw new UserError("no such file", {
      place: { file: `${shownAs}/package.json` },
      help: "a pair holds old/ and new/, each a package with its own package.json",
    });
  }
  return Object.fromEntries(names.map((name) => [name, readText(join(folder, name), `${shownAs}/${name}`)]));
}
