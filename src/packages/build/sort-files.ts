import { isDeclarationFile, isJavaScriptFile, isTypeScriptSource } from "../folder-files.js";
import { git } from "../git.js";
import { type BuildScript, foldersGivenToTsc } from "./build-script.js";
import { declarationOf } from "./promised-files.js";
import { emitsDeclarations, type PackageProject, TEST_FILE } from "./read-projects.js";
import { stemOf } from "./relative-imports.js";

/** A package's code, by who writes it. Paths are relative to the package. */
export interface SortedFiles {
  /** Without tests, examples and tools' settings. */
  sources: string[];
  /** Scripts and declarations that a build has written. */
  outputs: string[];
}

const OUTPUT_FOLDER = /^(dist([.-]\w+)?|distribution|out|output)$/;
const BESIDE_THE_PACKAGE =
  /^(tests?|test-d|specs?|e2e|examples?|demos?|docs?|website|bench(marks?)?|scripts|tools|fixtures|coverage|playgrounds?|packages|[._][^/]*)\/|^(\.|(tests?|gulpfile)\.)|^[^/]*\.config\.[^/]*$/i;

const isCode = (file: string): boolean => /\.([cm]?[jt]sx?|vue|svelte)$/.test(file);
const topOf = (file: string): string => /^[^/]+(?=\/)/.exec(file)?.[0] ?? ".";

/** Whether a file may be one that the package is built from, as far as its name tells. */
export function mayBeSource(file: string): boolean {
  return isCode(file) && !BESIDE_THE_PACKAGE.test(file) && !TEST_FILE.test(file) && !OUTPUT_FOLDER.test(topOf(file));
}

export function hasOutputFolder(files: readonly string[]): boolean {
  return files.some((file) => OUTPUT_FOLDER.test(topOf(file)));
}

/**
 * A file counts as output only on evidence. To take declarations that were written by hand for output would call them
 * stale for ever. `scripts` are those that the manifest points at.
 */
export async function sortFiles(
  directory: string,
  files: readonly string[],
  { scripts, project, script }: { scripts: readonly string[]; project?: PackageProject; script?: BuildScript },
): Promise<SortedFiles> {
  const present = new Set(files);
  const inputs = new Set(project?.inputs);
  const typeScript = files.filter((file) => isTypeScriptSource(file) && mayBeSource(file));
  const typeScriptFolders = new Set(typeScript.map(topOf));
  const { outDir, declarationDir } = project?.folders ?? {};
  // Where the compiler writes to a folder, nothing is made beside a source that it leaves out.
  const typeScriptStems = new Set(typeScript.filter((file) => !outDir || inputs.has(file)).map(stemOf));
  const hasSourceFolder = typeScriptFolders.has("src") || typeScriptFolders.has("source");
  const folders = [
    ...[outDir, declarationDir].filter((folder) => folder && !hasSourcesIn(folder, inputs)),
    // Declarations that are made from JSDoc may be written beside the scripts.
    ...foldersGivenToTsc(directory).filter(
      (folder) => !files.some((file) => file.startsWith(`${folder}/`) && inputs.has(file) && !isDeclarationFile(file)),
    ),
    ...(hasSourceFolder ? scripts.map(topOf).filter((top) => /^(lib|build|es|esm|cjs|umd)$/.test(top)) : []).filter(
      (top) => !typeScriptFolders.has(top),
    ),
  ];
  const emitsInPlace = script?.isTscAlone && project && emitsDeclarations(project) && !outDir && !declarationDir;
  const fromJsDoc = new Set(emitsInPlace ? [...inputs].filter(isJavaScriptFile).map(declarationOf) : []);
  const isIgnored = await ignoredByGit(directory);

  const isOutput = (file: string): boolean =>
    (isDeclarationFile(file) || isJavaScriptFile(file)) &&
    (OUTPUT_FOLDER.test(topOf(file)) ||
      folders.some((folder) => file.startsWith(`${folder}/`)) ||
      typeScriptStems.has(stemOf(file)) ||
      present.has(`${file}.map`) ||
      (fromJsDoc.has(file) && !inputs.has(file)) ||
      isIgnored(file));
  return { sources: files.filter((file) => mayBeSource(file) && !isOutput(file)), outputs: files.filter(isOutput) };
}

function hasSourcesIn(folder: string, inputs: ReadonlySet<string>): boolean {
  return folder === "." || [...inputs].some((file) => isTypeScriptSource(file) && file.startsWith(`${folder}/`));
}

/** Outside a repository, nothing is. Nor is anything in a folder that is ignored as a whole, such as an unpacked release. */
export async function ignoredByGit(directory: string): Promise<(file: string) => boolean> {
  const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
  const listed = (await git(directory, args)).stdout.split("\0");
  const [exact, folders] = [new Set(listed), listed.filter((path) => path.endsWith("/"))];
  if (exact.has("package.json")) return () => false;
  return (file) => exact.has(file) || folders.some((folder) => file.startsWith(folder));
}
