import type { Condition } from "../../compiler/consumer-project.js";
import { lazy } from "../../remember.js";
import { DECLARATION_FILE, subpathOfFile } from "../program/entries/declared-subpaths.js";
import { specifierFor } from "../program/entries/resolve-entries.js";
import { runtimeTarget } from "../program/entries/runtime-target.js";
import { hasExports } from "./manifest.js";
import { type DeepImport, newPlace, type Package } from "./place.js";

/** A package with `exports` has none of its own, and may still serve some that it is asked for. */
export const deepImportsOf = lazy((pkg: Package): DeepImport[] =>
  ("askedFor" in pkg.deepImports
    ? served(pkg, pkg.deepImports.askedFor())
    : ownSubpaths(pkg, pkg.deepImports.isChunk)
  ).map((subpath) => newPlace("DeepImport", pkg, { subpath })),
);

/** Whether it exists only to be imported, which also makes it an entry point. */
export function isStandalone({ version, subpath }: DeepImport): boolean {
  return version.loaded.entries.some((entry) => entry.listing === "module" && entry.subpath === subpath);
}

/** Only `require` lets the extension be left out. */
export function conditionFor(subpath: string): Condition {
  return /\.[cm]?js$/.test(subpath) ? "import" : "require";
}

function served(pkg: Package, subpaths: readonly string[]): string[] {
  const { layout, entries } = pkg.version.loaded;
  const typed = new Set(entries.map(({ subpath, condition }) => `${subpath} ${condition}`));
  return subpaths.filter((subpath) => {
    const condition = conditionFor(subpath);
    const plain = condition === "require" ? `${subpath}.js` : subpath;
    const file = hasExports(pkg) ? runtimeTarget(layout, subpath, condition) : plain;
    return (
      (file !== null && [file, file.replace(/\.([cm]?)js$/, ".d.$1ts")].some((name) => layout.hasFile(name))) ||
      typed.has(`${subpath} ${condition}`) ||
      (!hasExports(pkg) && runtimeTarget(layout, subpath, condition) !== null)
    );
  });
}

function ownSubpaths(pkg: Package, isChunk: (file: string) => boolean): string[] {
  const { layout, entries, importName } = pkg.version.loaded;
  if (hasExports(pkg)) return [];
  const asImported = (file: string): string => file.replace(DECLARATION_FILE, ".$1js");
  const entryFiles = entries
    .filter(({ listing }) => listing !== "module")
    .flatMap(({ target, typesFile }) => [target, typesFile?.slice(layout.directory.length + 1)]);
  const { bin, module, browser } = layout.manifest;
  const declared = [...entryFiles, module, browser, ...(typeof bin === "object" ? Object.values(bin ?? {}) : [bin])];
  const taken = new Set(
    declared.filter((file) => typeof file === "string").map((file) => asImported(file.replace(/^\.\//, ""))),
  );
  const modules = new Set(
    layout.files.map(asImported).filter((file) => /\.[cm]?js$/.test(file) && !taken.has(file) && !isChunk(file)),
  );
  return [...modules]
    .map((file) => subpathOfFile(layout, file))
    .filter((subpath) => !pkg.version.boundary.isExcluded(specifierFor(importName, subpath)));
}
