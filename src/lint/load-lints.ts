import { existsSync } from "node:fs";
import { join } from "node:path";
import { toolRoot } from "../tool-root.js";
import { UserError } from "../user-error.js";
import type { Lint } from "./lint.js";
import { findLintFiles, type LintSource, readLintSource } from "./lint-sources.js";
import { storedLint } from "./stored-lints.js";
import { withSources } from "./with-sources.js";

/**
 * The lints of a pack, sorted by id. `folder` is the pack or its `lints/` folder, and `shownAs` its name in messages.
 * Only YAML is read: none of a pack's code runs.
 */
export async function loadLints(folder: string, shownAs: string = folder): Promise<Lint[]> {
  const lints = await readLints(folder, shownAs);
  return Promise.all(lints.map((lint) => withSourcesIn(lint, async () => lints)));
}

/** `own` gives the lints of its pack, and is called only for a lint that takes over findings. */
export function withSourcesIn(lint: Lint, own: () => Promise<readonly Lint[]>): Promise<Lint> {
  return withSources(lint, own, () => readLints(join(toolRoot(), "lints")));
}

async function readLints(folder: string, shownAs: string = folder): Promise<Lint[]> {
  const below = existsSync(join(folder, "lints")) ? "lints" : "";
  const files = findLintFiles(join(folder, below), join(shownAs, below));
  if (files.length === 0) {
    throw new UserError("the folder holds no lints", {
      place: { file: join(shownAs, below) },
      help: "a pack keeps each lint in lints/<id>.yaml; a published one must list lints in its package.json's files",
    });
  }
  const lints: Lint[] = [];
  for (const file of files) lints.push(await loadLint(readLintSource(file)));
  return mergeLints(lints);
}

export function builtinLints(): Promise<Lint[]> {
  return loadLints(join(toolRoot(), "lints"));
}

/** The YAML, GraphQL and validation libraries are loaded only for a lint that the build has not stored. */
export async function loadLint(source: LintSource): Promise<Lint> {
  return storedLint(source) ?? (await import("./parse-lint.js")).parseLint(source);
}

/** One list, sorted by id. A file that comes twice counts once, and two files with one id are an error. */
export function mergeLints(...lists: readonly (readonly Lint[])[]): Lint[] {
  const byId = new Map<string, Lint>();
  for (const lint of lists.flat()) {
    const other = byId.get(lint.id);
    if (other && other.file !== lint.file) {
      throw new UserError(`the id "${lint.id}" is also that of ${other.file}`, {
        place: { file: lint.file },
        help: `give one another name: semver-witness rename-lint ${lint.id} NEW_NAME`,
      });
    }
    byId.set(lint.id, lint);
  }
  return [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}
