import { existsSync } from "node:fs";
import { join, posix, win32 } from "node:path";
import { readText } from "../../read-text.js";
import { type FolderFiles, isDeclarationFile, isTypeScriptSource } from "../folder-files.js";
import type { PackageOnDisk } from "../package-on-disk.js";
import { realPath } from "../paths.js";
import { filesFor, promisedFiles } from "./promised-files.js";
import { isRelative, specifiersIn, stemOf } from "./relative-imports.js";

/** A stub is a few lines and a list of names. */
const LONGEST_STUB = 50_000;

/**
 * An entry file that only leads to the sources, as `unbuild --stub` and `preconstruct dev` write them. Gives its path.
 * `shipped` are the files that users get.
 */
export function findStub(
  { directory, manifest }: PackageOnDisk,
  { files, links }: FolderFiles,
  shipped: readonly string[],
): string | undefined {
  const { declarations, scripts } = promisedFiles(manifest);
  const promises = [...declarations, ...scripts];
  const linked = promises
    .flatMap((promise) => filesFor(promise, links))
    .find((link) => existsSync(join(directory, link)) && isTypeScriptSource(realPath(join(directory, link))));
  const isShipped = new Set(shipped.map(stemOf));
  const sources = new Set(files.filter(isTypeScriptSource).map(stemOf));
  const leadsToSources = (file: string, specifier: string, text: string): boolean => {
    if (specifier.startsWith("file:///") || (win32.isAbsolute(specifier) && !specifier.startsWith("//"))) {
      return /[\\/](src|source|lib|node_modules)[\\/]/.test(specifier);
    }
    if (!isRelative(specifier) || !specifier.startsWith("..")) return false;
    const stem = stemOf(posix.join(posix.dirname(file), specifier));
    const target = [stem, `${stem}/index`].find((each) => sources.has(each));
    // Node runs no TypeScript under node_modules, while a compiler reads any that is shipped.
    return target !== undefined && (isDeclarationFile(file) ? !isShipped.has(target) && onlyExports(text) : true);
  };
  const isStub = (file: string): boolean => {
    const text = readText(join(directory, file));
    return text.length < LONGEST_STUB && specifiersIn(text).some((each) => leadsToSources(file, each, text));
  };
  const entries = promises.filter((promise) => !promise.includes("*")).flatMap((promise) => filesFor(promise, files));
  // A script beside its own source was compiled in place, and imports its neighbours' output.
  return linked ?? entries.filter((file) => !sources.has(stemOf(file))).find(isStub);
}

function onlyExports(text: string): boolean {
  return !/^\s*(export\s+)?(declare|interface|type\s+\w)/m.test(text);
}
