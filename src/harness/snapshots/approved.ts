import { existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../read-text.js";
import { namesIn, writeAtomically } from "../pack/files.js";
import { type Pack, shownPath } from "../pack/pack.js";
import { NOTHING, type Outcome, pairOfWitness } from "./outcome.js";
import { parseSnapshot, printSnapshot, type Snapshot } from "./snapshot-text.js";

export function snapshotFile(pack: Pack, lint: string): string {
  return join(pack.snapshots, `${lint}.json5`);
}

export function readSnapshot(pack: Pack, lint: string): Snapshot {
  const file = snapshotFile(pack, lint);
  const shownAs = shownPath(pack, file);
  return existsSync(file) ? parseSnapshot(readText(file, shownAs), shownAs) : new Map();
}

/** What is checked in for a lint, by pair: its snapshot and its witness files. */
export function readApproved(pack: Pack, lint: string): Map<string, Outcome> {
  const approved = new Map<string, Outcome>();
  for (const [pair, findings] of readSnapshot(pack, lint)) approved.set(pair, { findings, witnesses: {} });
  for (const name of namesIn(join(pack.witnesses, lint))) {
    const file = join(pack.witnesses, lint, name);
    const { findings, witnesses } = approved.get(pairOfWitness(name)) ?? NOTHING;
    const text = `${readText(file, shownPath(pack, file)).trimEnd()}\n`;
    approved.set(pairOfWitness(name), { findings, witnesses: { ...witnesses, [name]: text } });
  }
  return approved;
}

/** Checks in a lint's outcomes on some pairs, and leaves the other pairs as they are. */
export function approve(pack: Pack, lint: string, outcomes: ReadonlyMap<string, Outcome>): void {
  const folder = join(pack.witnesses, lint);
  const snapshot = new Map(readSnapshot(pack, lint));
  const files: Record<string, string> = {};
  for (const [pair, { findings, witnesses }] of outcomes) {
    snapshot.set(pair, findings);
    for (const [name, text] of Object.entries(witnesses)) files[join(folder, name)] = text;
  }
  const outdated = namesIn(folder).filter(
    (name) => outcomes.has(pairOfWitness(name)) && !(join(folder, name) in files),
  );
  writeAtomically({ ...files, [snapshotFile(pack, lint)]: printSnapshot(snapshot) });
  for (const name of outdated) rmSync(join(folder, name), { force: true });
  if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}
