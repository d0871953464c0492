import { existsSync } from "node:fs";
import type { Manifest } from "../../packages/package-on-disk.js";
import { readManifest } from "../../packages/read-manifest.js";
import type { ProgramFile } from "./program-files.js";

/** The `exports` of the installed dependency that a file belongs to. */
export function exportsAround({ path, dependency }: ProgramFile): Manifest["exports"] {
  const folder = `/node_modules/${dependency}`;
  const directory = path.slice(0, path.lastIndexOf(`${folder}/`)) + folder;
  return existsSync(`${directory}/package.json`) ? readManifest(directory, directory).exports : undefined;
}
