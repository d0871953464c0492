import { existsSync } from "node:fs";
import type { Manifest } from "../../packages/package-on-disk.js";
import { readManifest } from "../../packages/read-manifest.js";
import { remember } from "../../remember.js";
import { UserError } from "../../user-error.js";
import type { ProgramFile } from "./program-files.js";

const known = new WeakMap<ProgramFile, Manifest["exports"]>();

/** The `exports` of the installed dependency that a file belongs to. */
export function exportsAround(file: ProgramFile): Manifest["exports"] {
  const folder = `/node_modules/${file.dependency}`;
  return remember(known, file, () => exportsIn(file.path.slice(0, file.path.lastIndexOf(`${folder}/`)) + folder));
}

/** The compiler takes a malformed manifest as empty. */
function exportsIn(directory: string): Manifest["exports"] {
  try {
    return existsSync(`${directory}/package.json`) ? readManifest(directory, directory).exports : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
