import { rmSync } from "node:fs";
import { join } from "node:path";
import { readLintSource } from "../../lint/lint-sources.js";
import { UserError } from "../../user-error.js";
import { hashOf, namesIn } from "../pack/files.js";
import type { Pack } from "../pack/pack.js";
import { findLint } from "../pack/pack-lints.js";
import { readState, writeState } from "../pack/state-file.js";
import { listPairs, readPair } from "../pairs/pair.js";
import { toolKey } from "../run/pair-cache.js";
import { readApproved } from "../snapshots/approved.js";
import type { Change } from "../snapshots/change.js";
import { NOTHING, type Outcome } from "../snapshots/outcome.js";

type ChangeName = Pick<Change, "lint" | "pair">;

const FOLDER = "pending";
const fileOf = ({ lint, pair }: ChangeName): string => `${FOLDER}/${lint}.${pair}`;

export function basisOf(lintText: string, pairHash: string | undefined, approved: Outcome): string {
  return hashOf([toolKey(), lintText, pairHash, approved]);
}

/** Puts a run's changes in place of the pending ones that the run covered. */
export function replacePending(pack: Pack, covers: (name: ChangeName) => boolean, changes: readonly Change[]): void {
  for (const name of listPending(pack).filter(covers)) dropPending(pack, name);
  for (const change of changes) writeState(pack, fileOf(change), change);
}

export function dropPending(pack: Pack, name: ChangeName): void {
  rmSync(join(pack.state, fileOf(name)), { force: true });
}

/** A change is outdated once its lint, pair or snapshot is edited: approving it would record what no run gave. */
export function isOutdated(pack: Pack, change: Change): boolean {
  return change.basis !== presentBasis(pack, change);
}

export function readPending(pack: Pack): { changes: Change[]; outdated: ChangeName[] } {
  const changes: Change[] = [];
  const outdated: ChangeName[] = [];
  for (const name of listPending(pack)) {
    const change = readState<Change>(pack, fileOf(name));
    if (change && !isOutdated(pack, change)) changes.push(change);
    else outdated.push(name);
  }
  return { changes, outdated };
}

function listPending(pack: Pack): ChangeName[] {
  return namesIn(join(pack.state, FOLDER)).map((file) => {
    const [lint = "", pair = ""] = file.split(".");
    return { lint, pair };
  });
}

function presentBasis(pack: Pack, { lint, pair }: ChangeName): string | undefined {
  try {
    const { text } = readLintSource(findLint(pack, lint));
    const pairHash = listPairs(pack).includes(pair) ? readPair(pack, pair).hash : undefined;
    return basisOf(text, pairHash, readApproved(pack, lint).get(pair) ?? NOTHING);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
