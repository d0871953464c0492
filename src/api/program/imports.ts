import { isBuiltin } from "node:module";
import { posix } from "node:path";
import type { Condition, ConsumerProject, JsonOptions } from "../../compiler/consumer-project.js";
import { type APIRequestGenerator, ModuleKind, type Program } from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import { isRelative, referencesIn } from "./code-text.js";
import type { ProgramFile, ProgramFiles } from "./program-files.js";

export interface Import {
  from: ProgramFile;
  specifier: string;
  /** Undefined where it leads to no declarations. */
  to: ProgramFile | undefined;
}

export interface LoadedProgram {
  program: Program;
  files: ProgramFiles;
  options: JsonOptions;
}

export type FormatOf = (path: string) => "module" | "commonjs";

/** The imports and path references of the package's own files. */
export function resolveImports(project: ConsumerProject, loaded: LoadedProgram, formatOf: FormatOf): Import[] {
  const { files } = loaded;
  const wanted = files.own.flatMap((from) => from.specifiers.map((specifier) => ({ from, specifier })));
  const imports = resolveAll(project, loaded, formatOf, wanted);
  for (const from of files.own) {
    for (const specifier of referencesIn(from, "path")) {
      const path = posix.join(posix.dirname(from.path), specifier);
      imports.push({ from, specifier, to: files.at(path) ?? files.at(`${path}.d.ts`) });
    }
  }
  return imports;
}

export function importerFinder(imports: readonly Import[]): (files: readonly ProgramFile[]) => Set<ProgramFile> {
  const importers = new Map<ProgramFile | undefined, ProgramFile[]>();
  for (const { from, to } of imports) remember(importers, to, () => []).push(from);
  return (files) => {
    const found = new Set(files);
    for (const file of found) for (const importer of importers.get(file) ?? []) found.add(importer);
    return found;
  };
}

function resolveAll(
  project: ConsumerProject,
  { program, files, options }: LoadedProgram,
  formatOf: FormatOf,
  wanted: readonly Omit<Import, "to">[],
): Import[] {
  const imports = wanted.map(({ from, specifier }): Import => {
    if (!isRelative(specifier)) return { from, specifier, to: undefined };
    const mayOmitExtension = options.module !== "nodenext" || formatOf(from.path) === "commonjs";
    const guesses = likelyFiles(posix.join(from.path, "..", specifier), mayOmitExtension);
    return { from, specifier, to: guesses.map(files.at).find(Boolean) };
  });
  // An import can choose its own condition, so both are tried.
  for (const usual of [true, false]) {
    const open = imports.filter(({ to }) => !to);
    const requests = open.map(({ from, specifier }) => {
      const condition: Condition = (formatOf(from.path) === "module") === usual ? "import" : "require";
      return { specifier, condition, from: from.path };
    });
    project.resolved(program, requests).forEach((path, index) => {
      // Of two copies of one release, the compiler lists only the first, and reads it for both.
      (open[index] as Import).to =
        path === undefined ? undefined : (files.at(path) ?? files.at(program.getSourceFile(path)?.fileName ?? ""));
    });
  }
  return imports;
}

/** The file that a specifier leads to, in an import, a path reference or `declare module`. */
export type TargetOf = (from: ProgramFile, specifier: string) => ProgramFile | undefined;

/** Answers from the imports that are known, and resolves any other specifier when it is asked for. */
export function targetFinder(
  project: ConsumerProject,
  loaded: LoadedProgram,
  formatOf: FormatOf,
  known: readonly Import[],
): TargetOf {
  const targets = new Map<ProgramFile, Map<string, ProgramFile | undefined>>();
  const learn = (imports: readonly Import[]): void => {
    for (const { from, specifier, to } of imports) remember(targets, from, () => new Map()).set(specifier, to);
  };
  learn(known);
  return (from, specifier) => {
    if (!targets.get(from)?.has(specifier)) learn(resolveAll(project, loaded, formatOf, [{ from, specifier }]));
    return targets.get(from)?.get(specifier);
  };
}

/** Spares a call to the compiler for the imports of the usual form. */
function likelyFiles(path: string, mayOmitExtension: boolean): string[] {
  if (/\.[cm]?js$/.test(path)) return [path.replace(/\.([cm]?)js$/, ".d.$1ts")];
  return mayOmitExtension ? [`${path}.d.ts`, `${path}/index.d.ts`] : [];
}

/** What turns into `any`. An import for its effect alone, such as a style sheet's, hides nothing. */
export function unresolvedAmong(
  project: ConsumerProject,
  imports: readonly Import[],
  { program, files }: LoadedProgram,
): Import[] {
  let open = imports.filter(({ to, from, specifier }) => !to && !importsOnlyForEffect(from, specifier));
  if (open.some(({ specifier }) => isBuiltin(specifier))) {
    const builtIn = modulesOfNode(files);
    open = open.filter(({ specifier }) => !builtIn.has(specifier));
  }
  if (open.length > 0 && files.all.some(({ text }) => /\bmodule\s+["']/.test(text))) {
    const ambient = program.getProject().checker.getAmbientModules();
    const patterns = ambient.map(({ name }) => name.slice(1, -1).split("*") as [string, string?]);
    open = open.filter(({ specifier }) =>
      patterns.every(([head, tail]) =>
        tail === undefined ? head !== specifier : !(specifier.startsWith(head) && specifier.endsWith(tail)),
      ),
    );
  }
  const references = files.own.flatMap((from) =>
    referencesIn(from, "types").map((specifier) => ({ from, specifier, to: undefined })),
  );
  function* isResolved({ from, specifier }: Import): APIRequestGenerator<boolean> {
    for (const mode of [ModuleKind.ESNext, ModuleKind.CommonJS, ModuleKind.None]) {
      const found = yield* program.getResolvedTypeReferenceDirective.gen(from.path, specifier, mode);
      if (found?.resolvedFileName) return true;
    }
    return false;
  }
  const answers = project.compiler.batch(references.map(isResolved));
  return [...open, ...references.filter((_, index) => !answers[index])];
}

/** Those that Node's types plainly declare. Asking the compiler for its ambient modules has it read them all through. */
function modulesOfNode({ all }: ProgramFiles): Set<string | undefined> {
  const scripts = all.filter(
    ({ dependency, text }) => dependency === "@types/node" && !/^(import|export)\b/m.test(text),
  );
  return new Set(
    scripts.flatMap(({ text }) =>
      Array.from(text.matchAll(/^declare module ["']([^"'\n]+)["']/gm), ([, name]) => name),
    ),
  );
}

export function importsOnlyForEffect(file: ProgramFile, specifier: string): boolean {
  const uses = file.code.split(new RegExp(`["']${specifier.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}["']`)).slice(0, -1);
  return uses.every((before) => /\bimport\s*$/.test(before.slice(-20)));
}
