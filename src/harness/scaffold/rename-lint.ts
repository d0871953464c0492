import { existsSync, renameSync } from "node:fs";
import { extname, join } from "node:path";
import fastGlob from "fast-glob";
import { readLintSource } from "../../lint/lint-sources.js";
import { readText } from "../../read-text.js";
import { UserError } from "../../user-error.js";
import { holdsIntents } from "../intents/intent.js";
import { renameInIntents } from "../intents/rename-in-intents.js";
import { type Files, namesIn, writeAtomically } from "../pack/files.js";
import { type Pack, shownPath } from "../pack/pack.js";
import { findLint, listLints } from "../pack/pack-lints.js";
import { listPairs, SIDES } from "../pairs/pair.js";
import { replacePending } from "../review/pending.js";
import { readSnapshot, snapshotFile } from "../snapshots/approved.js";
import { pairOfWitness } from "../snapshots/outcome.js";
import { printSnapshot } from "../snapshots/snapshot-text.js";
import { checkNewName } from "./check-new-name.js";
import { withId, withSourceRenamed } from "./with-id.js";

type Move = readonly [from: string, to: string];

export interface Renaming {
  /** Relative to the pack. */
  moved: Move[];
  rewritten: string[];
}

/** Renames a lint and the pair of its name, also in the pairs' comments and in the snapshots and witnesses of other lints. All of it, or none. */
export function renameLint(pack: Pack, from: string, to: string): Renaming {
  const source = readLintSource(findLint(pack, from));
  checkNewName(pack, to);
  const lints = listLints(pack);
  const lintFile = join(pack.lints, to + extname(source.file));
  const onPair = (witness: string): string => to + witness.slice(from.length);

  const moves: Move[] = [];
  const writes: Record<string, string> = { [lintFile]: withId(source, to) };
  for (const { id } of existsSync(join(pack.pairs, from)) ? lints : []) {
    const folder = join(pack.witnesses, id);
    for (const name of namesIn(folder)) {
      if (pairOfWitness(name) === from) moves.push([join(folder, name), join(folder, onPair(name))]);
    }
    const snapshot = new Map(readSnapshot(pack, id));
    const findings = snapshot.get(from);
    if (!findings) continue;
    snapshot.delete(from);
    snapshot.set(
      to,
      findings.map((finding) => ({ ...finding, witness: finding.witness && onPair(finding.witness) })),
    );
    writes[snapshotFile(pack, id === from ? to : id)] = printSnapshot(snapshot);
  }
  for (const { file } of lints.filter(({ id }) => id !== from)) {
    const text = readText(file);
    const renamed = withSourceRenamed(text, from, to);
    if (renamed !== text) writes[file] = renamed;
  }
  for (const pair of listPairs(pack)) {
    for (const side of SIDES) {
      const files = sourcesIn(join(pack.pairs, pair, side));
      for (const [name, text] of Object.entries(renameInIntents(files, from, to))) {
        if (text !== files[name]) writes[join(pack.pairs, pair === from ? to : pair, side, name)] = text;
      }
    }
  }
  const main: Move[] = [
    [source.file, lintFile],
    [join(pack.pairs, from), join(pack.pairs, to)],
    [snapshotFile(pack, from), snapshotFile(pack, to)],
    [join(pack.witnesses, from), join(pack.witnesses, to)],
  ];
  const taken =
    lints.find(({ id }) => id === to)?.file ?? [...main, ...moves].find(([, target]) => existsSync(target))?.[1];
  if (taken) {
    const help = "choose another name, or move that away first; nothing was changed";
    throw new UserError("it exists already", { place: { file: shownPath(pack, taken) }, help });
  }

  const present = main.filter(([file]) => existsSync(file));
  moveThenWrite(pack, [...moves, ...present], writes);
  replacePending(pack, ({ lint, pair }) => lint === from || pair === from, []);
  return {
    moved: present.map(([file, target]) => [shownPath(pack, file), shownPath(pack, target)]),
    rewritten: Object.keys(writes).map((file) => shownPath(pack, file)),
  };
}

/** A side need not be whole to be renamed. */
function sourcesIn(folder: string): Files {
  const names = existsSync(folder) ? fastGlob.sync("**", { cwd: folder }).filter(holdsIntents) : [];
  return Object.fromEntries(names.map((name) => [name, readText(join(folder, name))]));
}

function moveThenWrite(pack: Pack, moves: readonly Move[], writes: Record<string, string>): void {
  const done: Move[] = [];
  try {
    for (const move of moves) {
      renameSync(...move);
      done.push(move);
    }
    writeAtomically(writes);
  } catch (error) {
    const failed = moves[done.length];
    for (const [file, target] of done.reverse()) renameSync(target, file);
    if (!failed) throw error;
    throw new UserError(`cannot move it (${(error as NodeJS.ErrnoException).code})`, {
      place: { file: shownPath(pack, failed[0]) },
      help: "check its folder's permissions; nothing was changed",
    });
  }
}
