import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { UserError } from "../../user-error.js";

/** Text by relative path, with `/`. */
export type Files = Readonly<Record<string, string>>;

export function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 32);
}

/** Sorted by code unit, which is the same in every locale. Hidden files are the editor's or the system's. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith("."))
      .sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return [];
    throw new UserError(`cannot list the folder (${code})`, {
      place: { file: folder },
      help: "check that it is a folder, and its permissions",
    });
  }
}

/** For scratch folders, where a half-written file harms nobody. */
export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/**
 * Writes files by absolute path. All are first written beside their targets, and only then renamed, so a full disk
 * changes none of them and an interruption leaves each one whole.
 */
export function writeAtomically(files: Readonly<Record<string, string>>): void {
  const drafts = new Map<string, string>();
  let current = "";
  try {
    for (const [file, text] of Object.entries(files)) {
      current = file;
      mkdirSync(dirname(file), { recursive: true });
      const draft = join(dirname(file), `.${basename(file)}.${randomUUID().slice(0, 8)}.tmp`);
      drafts.set(file, draft);
      writeFileSync(draft, text);
    }
    for (const [file, draft] of drafts) {
      current = file;
      renameSync(draft, file);
    }
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw new UserError(`cannot write the file (${(error as NodeJS.ErrnoException).code})`, {
      place: { file: current },
      help: "check the folder's permissions and the free space on its disk",
    });
  }
}
