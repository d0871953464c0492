import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { readText } from "../../read-text.js";
import { isDeclarationFile, isJavaScriptFile, isTypeScriptSource } from "../folder-files.js";
import { git } from "../git.js";
import { manifestPaths } from "../manifest-paths.js";
import type { PackageOnDisk } from "../package-on-disk.js";
import { declarationOf, filesFor, isKept, promisedFiles } from "./promised-files.js";
import { declarationsAt, isRelative, specifiersIn } from "./relative-imports.js";
import { hasOutputFolder, ignoredByGit } from "./sort-files.js";

/** Whether declarations seem to be missing for want of a build. One that is missing from a built folder is a break. */
export function seemsUnbuilt({ directory, manifest }: PackageOnDisk, files: readonly string[]): boolean {
  const { declarations, scripts, areDeclarationsImplied } = promisedFiles(manifest);
  const present = new Set(files);
  const missing = declarations.filter((promise) => !isKept(promise, present) && !existsSync(join(directory, promise)));
  if (missing.length === 0) return false;
  const besideSources = new Set(files.filter(isTypeScriptSource).map(declarationOf));
  if (missing.some((promise) => isKept(promise, besideSources))) return true;
  // Scripts without declarations are a package without types, however good their JSDoc.
  if (areDeclarationsImplied && scripts.every((script) => isKept(script, present))) return false;
  return missing.length === declarations.length || missing.some((promise) => isInMissingFolder(directory, promise));
}

/**
 * The declarations that the entry points import, at any depth, and that a build has yet to write: each would lie beside
 * its source, or in a folder that does not exist.
 */
export function unbuiltImports({ directory, manifest }: PackageOnDisk, files: readonly string[]): string[] {
  const present = new Set(files);
  const besideSources = new Set(files.filter((f) => isTypeScriptSource(f) || isJavaScriptFile(f)).map(declarationOf));
  const reached = new Set(promisedFiles(manifest).declarations.flatMap((promise) => filesFor(promise, files)));
  const missing = new Set<string>();
  for (const file of reached) {
    for (const specifier of specifiersIn(readText(join(directory, file))).filter(isRelative)) {
      const choices = declarationsAt(posix.join(posix.dirname(file), specifier));
      const found = choices.find((choice) => present.has(choice));
      const unbuilt = choices.find((choice) => besideSources.has(choice) || isInMissingFolder(directory, choice));
      if (found) reached.add(found);
      else if (unbuilt) missing.add(unbuilt);
    }
  }
  return [...missing];
}

/** A script that no build has made yet. One that a build has left out is a break. */
export async function unbuiltScript(
  source: PackageOnDisk,
  files: readonly string[],
  { hasSources }: { hasSources: boolean },
): Promise<string | undefined> {
  return (hasSources ? scriptInMissingFolder(source, files) : undefined) ?? ignoredScript(source, files);
}

/** One that the manifest names, or that such a one loads. */
function scriptInMissingFolder({ directory, manifest }: PackageOnDisk, files: readonly string[]): string | undefined {
  if (hasOutputFolder(files)) return undefined;
  const { scripts } = promisedFiles(manifest);
  const commands = manifestPaths({ bin: manifest.bin }).map(({ path }) => posix.normalize(path));
  const loadedBy = (file: string): string[] =>
    specifiersIn(readText(join(directory, file)))
      .filter(isRelative)
      .map((specifier) => posix.join(posix.dirname(file), specifier))
      // Another folder may hold what is only loaded if it is there, such as a native addon.
      .filter((target) => hasOutputFolder([target]));
  const loaded = [...scripts, ...commands].filter((file) => files.includes(file)).flatMap(loadedBy);
  return [...scripts, ...loaded].find((script) => isInMissingFolder(directory, script));
}

/** One beside files that are checked in: git ignores the script, and has no other output to ignore yet. */
async function ignoredScript(
  { directory, manifest }: PackageOnDisk,
  files: readonly string[],
): Promise<string | undefined> {
  const named = manifest.main || manifest.exports ? promisedFiles(manifest).scripts : [];
  const missing = named.filter((each) => !each.includes("*") && !existsSync(join(directory, each)));
  const code = files.filter((file) => isJavaScriptFile(file) || isDeclarationFile(file));
  if (missing.length === 0 || code.some(await ignoredByGit(directory))) return undefined;
  const { stdout } = await git(directory, ["check-ignore", "--", ...missing]);
  return missing.find((each) => stdout.split("\n").includes(each));
}

/** Such as `dist/index.d.ts` where there is no `dist`. */
export function isInMissingFolder(directory: string, promise: string): boolean {
  const top = /^[^/*]+(?=\/)/.exec(promise)?.[0];
  return top !== undefined && !existsSync(join(directory, top));
}
