import { resolve } from "node:path";
import {
  type Diagnostic,
  flattenDiagnosticMessage,
  ModuleKind,
  ModuleResolutionKind,
  type Program,
} from "typescript/sync";
import type { Compiler } from "./compiler.js";
import type { Project } from "./read-project.js";

export interface Emitted {
  /** Text by absolute path. Nothing is written to disk. */
  outputs: Map<string, string>;
  /** Those that leave the declarations wrong or incomplete. Other type errors are the project's own affair. */
  errors: { file: string; line: number | undefined; message: string }[];
  /** What is inferred from these has become `any`. */
  unresolved: { file: string; specifier: string }[];
}

const NODE = { module: ModuleKind.NodeNext };
const BUNDLER = { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler };
const UNRESOLVED = new Set([2307, 2792, 2834, 2835]);

/** A project that names no module system is read as Node would, and else as a bundler would. */
export function emitProject(compiler: Compiler, { fileNames, options }: Project, label: string): Emitted {
  const readWith = (defaults: object): { program: Program; unresolved: Diagnostic[] } => {
    const program = compiler.api.createProgram(fileNames, { ...defaults, ...options });
    return { program, unresolved: unresolvedImportsOf(program, fileNames) };
  };
  const read = (): ReturnType<typeof readWith> => {
    if ("module" in options || "moduleResolution" in options) return readWith({});
    const forNode = readWith(NODE);
    if (forNode.unresolved.length === 0) return forNode;
    forNode.program.dispose();
    return readWith(BUNDLER);
  };
  return compiler.guard(label, () => {
    const { program, unresolved } = read();
    const syntax = program.getSyntacticDiagnostics(fileNames);
    const { outputFiles, diagnostics } = program.emitToString();
    program.dispose();
    return {
      outputs: new Map([...outputFiles].map(([file, { text }]) => [resolve(file), text])),
      errors: [...syntax, ...diagnostics].map((error) => ({
        file: resolve(error.fileName ?? ""),
        line: error.startPosition && error.startPosition.line + 1,
        message: `TS${error.code}: ${flattenDiagnosticMessage(error, " ")}`,
      })),
      unresolved: unresolved.map((error) => ({ file: resolve(error.fileName ?? ""), specifier: specifierOf(error) })),
    };
  });
}

/** To check the types of a file takes longer than to emit it, so only those are checked that import what is no module. */
function unresolvedImportsOf(program: Program, fileNames: readonly string[]): Diagnostic[] {
  const { checker } = program.getProject();
  const suspects = fileNames.filter((name) => {
    const imports = program.getSourceFile(name)?.imports ?? [];
    return imports.length > 0 && checker.getSymbolAtLocation(imports).includes(undefined);
  });
  const errors = suspects.length > 0 ? program.getSemanticDiagnostics(suspects) : [];
  return errors.filter(({ code }) => UNRESOLVED.has(code));
}

function specifierOf({ sourceLines, startPosition, endPosition, text }: Diagnostic): string {
  const line = sourceLines?.find((source) => source.line === startPosition?.line)?.text;
  return line?.slice(startPosition?.character, endPosition?.character).slice(1, -1) ?? text;
}
