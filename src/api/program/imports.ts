import { posix } from "node:path";
import type { Condition, ConsumerProject, JsonOptions } from "../../compiler/consumer-project.js";
import { ModuleKind, type Program } from "../../compiler/typescript.js";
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
export function resolveImports(
  project: ConsumerProject,
  { program, files, options }: LoadedProgram,
  formatOf: FormatOf,
): Import[] {
  const imports: Import[] = [];
  for (const from of files.own) {
    const folder = posix.dirname(from.path);
    const mayOmitExtension = options.module !== "nodenext" || formatOf(from.path) === "commonjs";
    for (const specifier of from.specifiers) {
      const guesses = isRelative(specifier) ? likelyFiles(posix.join(folder, specifier), mayOmitExtension) : [];
      imports.push({ from, specifier, to: guesses.map(files.at).find(Boolean) });
    }
  }
  // An import can choose its own condition, so both are tried.
  for (const usual of [true, false]) {
    const open = imports.filter(({ to }) => !to);
    const requests = open.map(({ from, specifier }) => {
      const condition: Condition = (formatOf(from.path) === "module") === usual ? "import" : "require";
      return { specifier, condition, from: from.path };
    });
    project.resolved(program, requests).forEach((path, index) => {
      (open[index] as Import).to = path === undefined ? undefined : files.at(path);
    });
  }
  for (const from of files.own) {
    for (const specifier of referencesIn(from.code, "path")) {
      const path = posix.join(posix.dirname(from.path), specifier);
      imports.push({ from, specifier, to: files.at(path) ?? files.at(`${path}.d.ts`) });
    }
  }
  return imports;
}

/** Spares a call to the compiler for the imports of the usual form. */
function likelyFiles(path: string, mayOmitExtension: boolean): string[] {
  if (/\.[cm]?js$/.test(path)) return [path.replace(/\.([cm]?)js$/, ".d.$1ts")];
  return mayOmitExtension ? [`${path}.d.ts`, `${path}/index.d.ts`] : [];
}

/** What turns into `any`. An import for its effect alone, such as a style sheet's, hides nothing. */
export function unresolvedAmong(imports: readonly Import[], { program, files }: LoadedProgram): Import[] {
  let open = imports.filter(({ to, from, specifier }) => !to && !importsOnlyForEffect(from, specifier));
  if (open.length > 0 && files.all.some(({ text }) => /\bmodule\s+["']/.test(text))) {
    const ambient = program.getProject().checker.getAmbientModules();
    const patterns = ambient.map(({ name }) => name.slice(1, -1).split("*") as [string, string?]);
    open = open.filter(({ specifier }) =>
      patterns.every(([head, tail]) =>
        tail === undefined ? head !== specifier : !(specifier.startsWith(head) && specifier.endsWith(tail)),
      ),
    );
  }
  for (const from of files.own) {
    for (const specifier of referencesIn(from.code, "types")) {
      const modes = [ModuleKind.ESNext, ModuleKind.CommonJS, ModuleKind.None];
      if (modes.some((mode) => program.getResolvedTypeReferenceDirective(from.path, specifier, mode)?.resolvedFileName))
        continue;
      open.push({ from, specifier, to: undefined });
    }
  }
  return open;
}

function importsOnlyForEffect(file: ProgramFile, specifier: string): boolean {
  const uses = file.code.split(new RegExp(`["']${specifier.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}["']`)).slice(0, -1);
  return uses.every((before) => /\bimport\s*$/.test(before.slice(-20)));
}
