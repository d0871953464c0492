import { join } from "node:path";
import { newWithheldImports, packageImportsOf } from "../../api/diff/compilers/withheld-types.js";
import type { Versions } from "../../api/diff/versions.js";
import type { Side } from "../../api/program/span.js";
import { findInstalled } from "../../packages/dependencies/find-installed.js";
import { NODE_TYPES, packagesWithTypesOf } from "../../packages/dependencies/imported-packages.js";
import { copyFiles, linkFolder, packageFiles } from "../../packages/folder-files.js";
import { realPath } from "../../packages/paths.js";

/**
 * Installs one version in an empty folder, and gives the folder in which the compiler will find its files. It is a copy
 * where, from its own place, it would find types that its users do not get.
 */
export function layOutForTsc(versions: Versions, side: Side, folder: string): string {
  const { directory } = versions[side].version.loaded.pkg;
  const link = (name: string, parent: string): void => {
    const installed = findInstalled(name, directory);
    if (installed && installed !== directory) linkFolder(installed, join(parent, "node_modules", name));
  };
  const home = join(folder, "node_modules", versions.baseline.version.loaded.pkg.name);
  const providers = side === "current" ? newWithheldImports(versions).map(({ provider }) => provider) : [];
  link(NODE_TYPES, folder);
  if (providers.length === 0) {
    linkFolder(directory, home);
    return directory;
  }
  copyFiles(directory, home, packageFiles(directory).files);
  const imported = packagesWithTypesOf(packageImportsOf(versions[side]).map(({ specifier }) => specifier));
  const withheld = packagesWithTypesOf(providers);
  for (const name of imported) if (!withheld.has(name)) link(name, home);
  return realPath(home);
}
