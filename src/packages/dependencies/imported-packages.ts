import { isBuiltin } from "node:module";
import { join } from "node:path";
import { readText } from "../../read-text.js";
import { isDeclarationFile, isJavaScriptFile, isTypeScriptSource } from "../folder-files.js";
import { manifestPaths } from "../manifest-paths.js";
import { isPackageName, packageNameIn, typesTwinOf } from "../package-name.js";
import type { Manifest } from "../package-on-disk.js";

export const NODE_TYPES = "@types/node";

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|\/\/\/.*)|\/\*[\s\S]*?\*\/|\/\/.*/g;
const SPECIFIER = /(?<![\w"'])(?:from|module|import\s*\(?|require\s*\(|types\s*=)\s*["']([^"'\n]+)["']/g;

/** The files from which the compiler reads a package's types. */
function typeFiles(files: readonly string[], manifest: Manifest): string[] {
  const declarations = files.filter(isDeclarationFile);
  const namesSource = manifestPaths(manifest).some(({ path }) => isTypeScriptSource(path));
  return namesSource || declarations.length === 0
    ? [...declarations, ...files.filter(isTypeScriptSource)]
    : declarations;
}

/** The packages that a package with these files may get types from. */
export function importedByTypes(directory: string, files: readonly string[], manifest: Manifest): Set<string> {
  return importedPackages(directory, typeFiles(files, manifest), manifest);
}

/**
 * The packages that these files may get types from, each with its `@types` twin. This reads text and starts no
 * compiler: a name too many costs a download, and one too few shows later as an unresolved import.
 */
export function importedPackages(directory: string, files: readonly string[], manifest: Manifest): Set<string> {
  const specifiers = new Set(manifestPaths({ imports: manifest.imports }).map(({ path }) => path));
  for (const file of files) {
    const text = readText(join(directory, file));
    // JavaScript keeps its types in comments.
    const code = isJavaScriptFile(file) ? text : text.replace(STRING_OR_COMMENT, "$1");
    for (const [, specifier = ""] of code.matchAll(SPECIFIER)) specifiers.add(specifier);
    if (/\b(NodeJS\.|Buffer\b)/.test(code)) specifiers.add("node");
  }

  const names = packagesWithTypesOf(specifiers);
  names.delete(String(manifest.name));
  return names;
}

/** The package that each specifier names, and its `@types` twin. */
export function packagesWithTypesOf(specifiers: Iterable<string>): Set<string> {
  const names = new Set<string>();
  for (const specifier of specifiers) {
    if (specifier === "node" || isBuiltin(specifier)) names.add(NODE_TYPES);
    const name = packageNameIn(specifier);
    if (name !== "node" && isPackageName(name)) names.add(name).add(typesTwinOf(name));
  }
  return names;
}
