import { existsSync } from "node:fs";
import { join } from "node:path";
import { readLintSource } from "../../lint/lint-sources.js";
import { toolRoot } from "../../tool-root.js";
import { renameInIntents } from "../intents/rename-in-intents.js";
import { type Files, namesIn, writeAtomically } from "../pack/files.js";
import { type Pack, packAt, shownPath } from "../pack/pack.js";
import { findLint, listLints } from "../pack/pack-lints.js";
import { PLACEHOLDER } from "../pack/placeholders.js";
import { listPairs, readPair, SIDES, type Side } from "../pairs/pair.js";
import { snapshotFile } from "../snapshots/approved.js";
import { printSnapshot } from "../snapshots/snapshot-text.js";
import { checkNewName } from "./check-new-name.js";
import { lintTemplate, sideTemplate } from "./scaffold-templates.js";
import { withId } from "./with-id.js";

export interface Scaffold {
  /** Relative to the pack. */
  created: string[];
  /** What was there already, and is left as it is. */
  kept: string[];
}

interface Start extends Record<Side, Files> {
  lint: string;
}

const SCHEMA_LINE = "# yaml-language-server: $schema=";

/** Creates whatever is missing of a lint, its pair and its snapshot. `from` names a lint of the pack, or a built-in one. */
export function scaffold(pack: Pack, id: string, from?: string): Scaffold {
  checkNewName(pack, id);
  const start = from === undefined ? blank(id) : copyOf(pack, from, id);
  const lintFile = listLints(pack).find((lint) => lint.id === id)?.file ?? join(pack.lints, `${id}.yaml`);
  const wanted: Record<string, string> = { [lintFile]: `${SCHEMA_LINE}${schemaPath(pack)}\n${start.lint}` };
  for (const side of SIDES) {
    const folder = join(pack.pairs, id, side);
    // A side with files of the author's own gets at most a manifest, so that a deleted placeholder stays deleted.
    const isBegun = namesIn(folder).some((name) => !Object.keys(start[side]).some((own) => own.split("/")[0] === name));
    for (const [name, text] of Object.entries(start[side])) {
      if (!isBegun || name === "package.json") wanted[join(folder, name)] = text;
    }
  }
  wanted[snapshotFile(pack, id)] = printSnapshot(new Map());

  const missing = Object.entries(wanted).filter(([file]) => !existsSync(file));
  const kept = Object.keys(wanted).filter((file) => existsSync(file));
  writeAtomically(Object.fromEntries(missing));
  return { created: missing.map(([file]) => shownPath(pack, file)), kept: kept.map((file) => shownPath(pack, file)) };
}

function blank(id: string): Start {
  return { lint: lintTemplate(id), old: sideTemplate("old", id), new: sideTemplate("new", id) };
}

function copyOf(pack: Pack, from: string, id: string): Start {
  const builtIn = packAt(toolRoot());
  const owner = [pack, builtIn].find((candidate) => listLints(candidate).some((lint) => lint.id === from));
  const text = withId(readLintSource(findLint(owner ?? (listLints(pack).length > 0 ? pack : builtIn), from)), id);
  const task = `# ${PLACEHOLDER} this is a copy of ${from}; change its texts, query, witness and pair, then delete this line\n`;
  // The published package has the built-in lints, but not their pairs.
  const sides = owner && listPairs(owner).includes(from) ? readPair(owner, from) : blank(id);
  const copy = (side: Side): Files => renameInIntents(sides[side], from, id);
  return { lint: task + text.replace(/^# yaml-language-server:.*\n/m, ""), old: copy("old"), new: copy("new") };
}

/** Relative to `lints/`, and through `node_modules`, so that it holds on every machine. */
function schemaPath(pack: Pack): string {
  const schema = "schemas/lint.schema.json";
  for (let up = "..", depth = 0; depth < 8; up += "/..", depth++) {
    const folder = join(pack.lints, up);
    if (folder === packAt(toolRoot()).root) return `${up}/${schema}`;
    if (existsSync(join(folder, "node_modules", "semver-witness")))
      return `${up}/node_modules/semver-witness/${schema}`;
  }
  return `../node_modules/semver-witness/${schema}`;
}
