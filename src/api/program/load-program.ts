import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import type { Compiler } from "../../compiler/compiler.js";
import {
  type Condition,
  type ConsumerProject,
  type JsonOptions,
  openConsumerProject,
} from "../../compiler/consumer-project.js";
import { flattenDiagnosticMessage, type TsSymbol } from "../../compiler/typescript.js";
import type { PackageOnDisk } from "../../packages/package-on-disk.js";
import { UserError } from "../../user-error.js";
import type { Subpath } from "./entries/declared-subpaths.js";
import { PackageLayout } from "./entries/package-layout.js";
import { CONDITIONS, importName, type ResolvedEntry, resolveEntry, specifierFor } from "./entries/resolve-entries.js";
import { runtimeTarget } from "./entries/runtime-target.js";
import { oneOfEachStem } from "./file-stems.js";
import type { FileTexts } from "./file-text.js";
import {
  type Import,
  importerFinder,
  type LoadedProgram,
  resolveImports,
  type TargetOf,
  targetFinder,
  unresolvedAmong,
} from "./imports.js";
import { listProgramFiles, type ProgramFile } from "./program-files.js";
import type { Side } from "./span.js";
import { quote } from "./syntax.js";

/** One version, installed in a consumer project under the baseline's name. */
export interface Installed {
  side: Side;
  pkg: PackageOnDisk;
  layout: PackageLayout;
  project: ConsumerProject;
  /** What users write in an import. */
  importName: string;
}

export interface ListedProgram extends Installed, LoadedProgram {
  texts: FileTexts;
  /** Each subpath with its specifier, and that specifier's position in the root files. */
  roots: readonly (Subpath & { specifier: string; position: number })[];
}

/** A program whose imports are known, which is enough to tell whether it has the right options. */
export interface TriedProgram extends ListedProgram {
  imports: readonly Import[];
  unresolved: readonly Import[];
}

export interface PackageProgram extends TriedProgram {
  entries: readonly ResolvedEntry[];
  /** The module of each entry that has one. A file of globals has none. */
  modules(): ReadonlyMap<ResolvedEntry, TsSymbol>;
  targetOf: TargetOf;
  /** These files, and the package's own that import one of them at any depth. */
  withImporters(files: readonly ProgramFile[]): Set<ProgramFile>;
}

export function install(compiler: Compiler, side: Side, pkg: PackageOnDisk, name: string): Installed {
  const layout = new PackageLayout(pkg);
  const dependsOnNamesake = Object.hasOwn(pkg.manifest.dependencies ?? {}, name);
  const project = openConsumerProject(compiler, layout.directory, name, dependsOnNamesake);
  return { side, pkg, layout, project, importName: importName(name) };
}

const ROOT_FILES = { import: "entries.mts", require: "entries.cts" };

/** A program that imports every entry point under both conditions. The compiler loads it while this thread goes on. */
export function orderProgram(
  installed: Installed,
  subpaths: readonly Subpath[],
  options: JsonOptions,
  texts: FileTexts,
): () => ListedProgram {
  const { project, layout } = installed;
  let text = "export {};\n";
  const roots = subpaths.map(({ subpath, listing, keys }, index) => {
    const specifier = specifierFor(installed.importName, subpath);
    // JSON has no declarations to read.
    const imported = /\.json$/.test(specifier) ? "" : specifier;
    text += `import type * as entry${index} from ${quote(imported).replace(/[^ -~]/g, escapeUnit)};\n`;
    return { subpath, listing, keys, specifier, position: text.length - 3 };
  });
  const take = project.orderProgram({ files: new Map(Object.values(ROOT_FILES).map((name) => [name, text])), options });
  return () => {
    const program = take();
    const files = listProgramFiles(program, layout.directory, project.folder, texts);
    return { ...installed, program, options, files, texts, roots };
  };
}

export function tryProgram(loaded: ListedProgram): TriedProgram {
  const { project, layout } = loaded;
  refuseSyntaxErrors(loaded);
  scanWhileIndexing(loaded);
  const imports = resolveImports(project, loaded, layout.formatOf.bind(layout));
  return { ...loaded, imports, unresolved: unresolvedAmong(project, imports, loaded) };
}

/**
 * Before the compiler first sends a symbol of a file, it numbers that file's nodes, on one thread. That takes about as
 * long as reading the texts does here, so both are done at once.
 */
function scanWhileIndexing({ project, layout, program, files, roots }: ListedProgram): void {
  const paths = oneOfEachStem(files.own, layout).map(({ path }) => path);
  project.compiler.sendAhead(program.getProject().checker.getSymbolOfSourceFile.gen(paths));
  for (const file of files.own) file.specifiers;
  for (const { subpath } of roots) for (const condition of CONDITIONS) runtimeTarget(layout, subpath, condition);
}

/** Finds the entry points of the program that is kept. */
export function keepProgram(loaded: TriedProgram): PackageProgram {
  const { project, layout, program, roots, imports } = loaded;
  const rootOf = (condition: Condition): string => `${project.folder}/${ROOT_FILES[condition]}`;
  const requests = roots.flatMap(({ subpath, listing, keys, specifier }) =>
    CONDITIONS.map((condition) => ({ subpath, listing, keys, specifier, condition, from: rootOf(condition) })),
  );
  const resolved = project
    .resolved(program, requests)
    .map((file, index) => resolveEntry(layout, requests[index] as (typeof requests)[0], file));
  const entries = resolved.filter((entry) => entry !== undefined);
  const modules = (): Map<ResolvedEntry, TsSymbol> => {
    // A file is one module, however many subpaths lead to it. A script may declare several.
    const keyOf = ({ typesFile, specifier }: ResolvedEntry): string =>
      loaded.files.at(typesFile ?? "")?.isModule ? `${typesFile}` : `${typesFile} ${specifier}`;
    const symbols = new Map<string, TsSymbol | undefined>();
    for (const condition of CONDITIONS) {
      const asked = new Map<string, number>();
      for (const [index, entry] of resolved.entries()) {
        if (!entry?.typesFile || entry.condition !== condition || symbols.has(keyOf(entry))) continue;
        asked.set(keyOf(entry), roots[Math.floor(index / CONDITIONS.length)]?.position as number);
      }
      const { checker } = program.getProject();
      const found = asked.size > 0 ? checker.getSymbolAtPosition(rootOf(condition), [...asked.values()]) : [];
      for (const [index, key] of [...asked.keys()].entries()) symbols.set(key, found[index]);
    }
    return new Map(
      entries.flatMap((entry) => {
        const symbol = symbols.get(keyOf(entry));
        return symbol ? [[entry, symbol] as const] : [];
      }),
    );
  };
  const targetOf = targetFinder(project, loaded, layout.formatOf.bind(layout), imports);
  return { ...loaded, entries, modules, targetOf, withImporters: importerFinder(imports) };
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Nobody can mend what is published. */
const WAYS_OUT = {
  baseline: "give another --baseline, or list the entry points that load this file in `excludeEntries`",
  current: "mend or rebuild the declarations",
};

function refuseSyntaxErrors({ side, pkg, program, files }: ListedProgram): void {
  if (files.own.length === 0) return;
  const [error] = program.getSyntacticDiagnostics(files.own.map(({ path }) => path));
  if (!error) return;
  const { line = 0, character = 0 } = error.startPosition ?? {};
  throw new UserError(`syntax error: ${flattenDiagnosticMessage(error, " ")} (TS${error.code})`, {
    place: { file: `${pkg.label}/${files.at(error.fileName ?? "")?.name}`, line: line + 1, column: character + 1 },
    help: `${WAYS_OUT[side]}: an API that does not parse cannot be compared`,
  });
}

export const NODE_GLOBALS =
  /\b(NodeJS|Buffer|BufferEncoding|NodeRequire|NodeModule|typeof (process|require|setImmediate))\b|["']node:/;

/** Node's types are not loaded by default. They are costly, so they are added only for declarations that use them. */
export function wantsNodeTypes(loaded: TriedProgram): boolean {
  return loaded.unresolved.some(({ specifier }) => isBuiltin(specifier)) || namesNode(loaded);
}

export function namesNode({ files }: LoadedProgram): boolean {
  return files.all.some((file) => NODE_GLOBALS.test(file.text) && NODE_GLOBALS.test(file.code));
}

export function loadsNodeTypes({ files }: LoadedProgram): boolean {
  return files.all.some((file) => file.dependency === "@types/node");
}

export function hasNodeTypes({ pkg }: Installed): boolean {
  if (pkg.name === "@types/node") return false;
  for (let folder = pkg.directory; ; folder = dirname(folder)) {
    if (existsSync(join(folder, "node_modules/@types/node/package.json"))) return true;
    if (folder === dirname(folder)) return false;
  }
}
