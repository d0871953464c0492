import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { NeedsBuild } from "./build/needs-build.js";
import { isKept, promisedFiles } from "./build/promised-files.js";
import { folderFiles } from "./folder-files.js";
import type { LocatedPackage } from "./located-package.js";
import { projectRoot } from "./package-manager.js";
import { isRecord } from "./parse-json.js";
import { publisherOf } from "./publisher.js";
import { manifestOrEmpty } from "./read-manifest.js";

const OUTPUT_FOLDERS = ["dist", "build", "lib", "out", "pkg", "package", "npm"];

/** The folder that is packed: the package's own, or one that its build has written with a manifest of its own. */
export function packedFolder(located: LocatedPackage): string {
  const { publishConfig } = manifestOrEmpty(located.directory);
  const named = isRecord(publishConfig) ? publishConfig.directory : undefined;
  if (typeof named !== "string" || !publisherOf(located).followsDirectory) {
    return builtPackageIn(located) ?? located.directory;
  }
  const packed = resolve(located.directory, named);
  if (existsSync(join(packed, "package.json"))) return packed;
  throw new NeedsBuild(`publishConfig.directory is "${named}", which has no package.json`, located);
}

/** A public package of the same name in an output folder, where the package's own folder cannot be what is published. */
export function builtPackageIn(located: LocatedPackage): string | undefined {
  const { directory } = located;
  const root = projectRoot(located);
  const manifest = manifestOrEmpty(directory);
  const folders = [
    ...OUTPUT_FOLDERS.map((name) => join(directory, name)),
    join(root, "dist", relative(root, directory)),
  ];
  const built = folders.find((folder) => {
    const inner = existsSync(join(folder, "package.json")) ? manifestOrEmpty(folder) : {};
    return typeof inner.name === "string" && inner.name === manifest.name && inner.version && !inner.private;
  });
  if (!built || manifest.private) return built;
  // tsc copies an imported package.json into its output, where the paths in it lead nowhere.
  return hasEntryFiles(built) && !hasEntryFiles(directory) ? built : undefined;
}

function hasEntryFiles(folder: string): boolean {
  const { declarations, scripts } = promisedFiles(manifestOrEmpty(folder));
  const files = new Set(folderFiles(folder).files);
  return (
    [...declarations, ...scripts].some((promise) => !promise.includes("*") && isKept(promise, files)) ||
    (scripts.length > 0 && scripts.every((promise) => isKept(promise, files)))
  );
}
