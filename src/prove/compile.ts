import type { PackageDiff } from "../api/diff/package-diff.js";
import type { PackageProgram } from "../api/program/load-program.js";
import type { Side } from "../api/program/span.js";
import { withoutPaths } from "../api/types/type-reader.js";
import type { Condition, JsonOptions, ProgramRequest } from "../compiler/consumer-project.js";
import { flattenDiagnosticMessage } from "../compiler/typescript.js";
import { remember } from "../remember.js";
import type { WitnessDiagnostic } from "./finding.js";
import { isolationKey } from "./isolation.js";
import { type Redirected, SharedImports } from "./shared-imports.js";

export interface Source {
  code: string;
  condition: Condition;
  options: JsonOptions;
}

export interface CompileError extends WitnessDiagnostic {
  /** From 0. */
  line: number;
}

/** Compiles sources against one version, in as few programs as is sound. Gives each one's errors. */
export function compileAll(diff: PackageDiff, side: Side, sources: readonly Source[]): Map<Source, CompileError[]> {
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const key = `${JSON.stringify(source.options)} ${isolationKey(diff, source.code, source.condition)}`;
    remember(groups, key, () => []).push(source);
  }
  return new Map([...groups.values()].flatMap((group) => compileTogether(diff[side].version.loaded, group)));
}

function compileTogether(loaded: PackageProgram, sources: readonly Source[]): [Source, CompileError[]][] {
  const options = sources[0]?.options ?? {};
  const shared = new SharedImports();
  // Under a template's own options, passing a namespace on may be an error in itself.
  const mayShare = JSON.stringify(options) === JSON.stringify(loaded.options);
  const distinct = new Map<string, Redirected & { name: string }>();
  const witnesses = sources.map(({ code, condition }) =>
    remember(distinct, `${condition} ${code}`, () => ({
      name: `witness${distinct.size}.${condition === "import" ? "mts" : "cts"}`,
      ...(mayShare && condition === "import" ? shared.redirect(code) : { code, moved: new Map() }),
    })),
  );
  const files = new Map([...witnesses.map(({ name, code }) => [name, code] as const), ...shared.files]);
  const errors = errorsByFile(loaded, { files, options });
  return witnesses.map(({ name, moved }, index) => [
    sources[index] as Source,
    [
      ...[...moved].flatMap(([line, file]) => (errors.get(file) ?? []).map((error) => ({ ...error, line }))),
      ...(errors.get(name) ?? []),
    ],
  ]);
}

function errorsByFile({ project, layout }: PackageProgram, request: ProgramRequest): Map<string, CompileError[]> {
  const { programs, dispose } = project.createPrograms([request]);
  const files = [...request.files.keys()].map((name) => `${project.folder}/${name}`);
  const diagnostics = programs.flatMap((program) => [
    ...program.getSyntacticDiagnostics(files),
    ...program.getSemanticDiagnostics(files),
  ]);
  dispose();
  const folders = [project.folder, layout.directory].flatMap((folder) => [folder, asInModuleName(folder)]);
  const errors = new Map<string, CompileError[]>();
  for (const diagnostic of diagnostics) {
    const message = folders.reduce(
      (text, folder) => text.replaceAll(`${folder}/`, ""),
      withoutPaths(flattenDiagnosticMessage(diagnostic, "\n")),
    );
    remember(errors, diagnostic.fileName?.slice(project.folder.length + 1) ?? "", () => []).push({
      code: diagnostic.code,
      message,
      line: diagnostic.startPosition?.line ?? 0,
    });
  }
  return errors;
}

/** The compiler escapes all but ASCII where it quotes a module's path. */
function asInModuleName(path: string): string {
  return path.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
}
