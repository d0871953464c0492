import { join } from "node:path";
import { copyFiles, isReadByCompiler, packageFiles } from "../folder-files.js";
import { ancestors } from "../paths.js";
import { manifestOrEmpty } from "../read-manifest.js";
import { findInstalled } from "./find-installed.js";
import { importedByTypes, NODE_TYPES } from "./imported-packages.js";

/** Installs a package in the project `root` by copying it, together with the types that it imports, and those of `more` of its dependencies. */
export function copyWithTypes(directory: string, name: string, root: string, more: Iterable<string> = []): void {
  /** The original of each copy. */
  const copies = new Map([[join(root, "node_modules", name), directory]]);
  for (const [copy, original] of copies) {
    const manifest = manifestOrEmpty(original);
    const { files } = packageFiles(original);
    const isOwn = original === directory;
    // Without its scripts, a package that lost its declarations would fail with another error.
    copyFiles(
      original,
      copy,
      files.filter((file) => isReadByCompiler(file) || (isOwn && /\.[cm]?js$/.test(file))),
    );

    const imported = importedByTypes(original, files, manifest);
    for (const dependency of isOwn ? new Set([...imported, NODE_TYPES, ...more]) : imported) {
      const installed = findInstalled(dependency, original);
      const places = ancestors(copy).map((folder) => join(folder, "node_modules", dependency));
      const visible = places.find((place) => copies.has(place));
      if (!installed || places.some((place) => copies.get(place) === installed)) continue;
      copies.set(join(visible ? copy : root, "node_modules", dependency), installed);
    }
  }
}
