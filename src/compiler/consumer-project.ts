import { existsSync, realpathSync } from "node:fs";
import { createFileSystemLayer } from "typescript/fs";
import { type CompilerOptions, type Diagnostic, ModuleKind, type Program, type Snapshot } from "typescript/sync";
import type { Compiler } from "./compiler.js";
import type { ProgramSetUp } from "./program-checker.js";

export type Condition = "import" | "require";
/** As in `tsconfig.json`. */
export type JsonOptions = Readonly<Record<string, unknown>>;

export interface ProgramRequest {
  /** Texts by file name. */
  files: ReadonlyMap<string, string>;
  options: JsonOptions;
}

export interface ModuleRequest {
  specifier: string;
  condition: Condition;
  /** The file that imports it. */
  from: string;
}

/** A downstream project that has one version of the package installed. It exists only in the compiler's memory. */
export interface ConsumerProject {
  readonly folder: string;
  readonly compiler: Compiler;
  /** The file that each of a program's imports has resolved to. */
  resolved(program: Program, requests: readonly ModuleRequest[]): (string | undefined)[];
  /** Has the compiler start on a program while this thread goes on. The result, to be called once, waits for it. */
  orderProgram(request: ProgramRequest): () => Program;
  /** The same for the errors in some of a program's files. A twin of the program finds them, and takes its types with it. */
  orderErrors(program: Program, files: readonly string[]): () => readonly Diagnostic[];
  /** A program of witnesses. Of its files, only `roots` and what they import are read. `like` has read much the same. */
  setUp(request: ProgramRequest, roots: readonly string[], like: Program): ProgramSetUp;
  dispose(): void;
}

/** Where a program is, and what it was made from. */
interface Made {
  snapshot: Snapshot;
  rootFiles: string[];
  options: JsonOptions;
}

/**
 * The folder lies inside the package, so that a witness finds the same dependencies as the package does. Once installed, a
 * package also finds itself by its name, unless it depends on another release of that name.
 */
export function openConsumerProject(
  compiler: Compiler,
  directory: string,
  installedName: string,
  dependsOnNamesake: boolean,
): ConsumerProject {
  const { api } = compiler;
  const folder = `${directory}/.semver-witness`;
  const symlinks = Object.fromEntries(
    (dependsOnNamesake ? [folder] : [folder, directory]).map((each) => [
      `${each}/node_modules/${installedName}`,
      { target: directory },
    ]),
  );
  // What the package does not resolve must not be found in another copy of it, further up.
  const removedPaths = ancestorsOf(directory)
    .map((ancestor) => `${ancestor}/node_modules/${installedName}`)
    .filter(
      (copy) =>
        !`${directory}/`.startsWith(`${copy}/`) &&
        existsSync(copy) &&
        realpathSync.native(copy).replaceAll("\\", "/") !== directory,
    );
  const layer = (files: [string, string][]): ReturnType<typeof createFileSystemLayer> =>
    createFileSystemLayer([[`${folder}/package.json`, "{}"], ...files], { symlinks, removedPaths });
  const open: Snapshot[] = [];
  const snapshots = new Map<Program, Made>();
  // By default they would be those of the working directory.
  const typeRoots = [folder, ...ancestorsOf(folder).toReversed()].map((each) => `${each}/node_modules/@types`);
  const parsed = new Map<string, CompilerOptions>();

  /** `types` are turned into references. */
  function parse(options: JsonOptions): CompilerOptions {
    const key = JSON.stringify(options);
    let result = parsed.get(key);
    if (!result) {
      const json = { compilerOptions: { ...options, types: [], typeRoots }, files: ["index.mts"] };
      result = api.parseJsonConfigFileContent(json, { configDirectory: folder }).options;
      parsed.set(key, result);
    }
    return result;
  }

  const ownFiles = ({ files }: ProgramRequest): [string, string][] =>
    Array.from(files, ([name, text]) => [`${folder}/${name}`, text]);
  const typeReferences = ({ options }: ProgramRequest): [string, string][] =>
    ((options.types ?? []) as string[]).map((name) => [
      `${folder}/types-${name.replace(/\W/g, "-")}.d.ts`,
      `/// <reference types=${JSON.stringify(name)} />`,
    ]);

  return {
    folder,
    compiler,
    setUp(request, roots, like): ProgramSetUp {
      const [empty, references] = [`${folder}/empty.mts`, typeReferences(request)];
      const compilerOptions = compiler.guard(directory, () => parse(request.options));
      const params = {
        fileSystem: layer([[empty, "export {};"], ...ownFiles(request), ...references]),
        createPrograms: [{ rootFiles: [empty, ...roots, ...references.map(([name]) => name)], compilerOptions }],
      };
      return {
        params: params as ProgramSetUp["params"],
        owner: this,
        snapshotAtHome: snapshots.get(like)?.snapshot.id,
      };
    },
    resolved(program, requests): (string | undefined)[] {
      const modes = { import: ModuleKind.ESNext, require: ModuleKind.CommonJS };
      const asked = requests.map(({ specifier, condition, from }) =>
        program.getResolvedModule.gen(from, specifier, modes[condition]),
      );
      return compiler.batch(asked).map((module) => module?.resolvedFileName || undefined);
    },
    orderProgram(request): () => Program {
      const roots = [...ownFiles(request), ...typeReferences(request)];
      const rootFiles = roots.map(([name]) => name);
      const createPrograms = [{ rootFiles, compilerOptions: parse(request.options) }];
      const take = compiler.sendAhead(api.createSnapshot.gen({ fileSystem: layer(roots), createPrograms }));
      return () => {
        const snapshot = take();
        open.push(snapshot);
        snapshots.set(snapshot.operation.createdPrograms[0] as Program, {
          snapshot,
          rootFiles,
          options: request.options,
        });
        return snapshot.operation.createdPrograms[0] as Program;
      };
    },
    orderErrors(program, files): () => readonly Diagnostic[] {
      const { snapshot, rootFiles, options } = snapshots.get(program) as Made;
      const twin = snapshot.update({
        createPrograms: [{ rootFiles, compilerOptions: parse({ ...options, skipLibCheck: false }) }],
      });
      open.push(twin);
      const take = compiler.sendAhead((twin.operation.createdPrograms[0] as Program).getSemanticDiagnostics.gen(files));
      return () => {
        const errors = take();
        open.splice(open.indexOf(twin), 1);
        twin.dispose();
        return errors;
      };
    },
    dispose(): void {
      for (const snapshot of open.splice(0)) compiler.retire(snapshot);
    },
  };
}

function ancestorsOf(directory: string): string[] {
  const parts = directory.split("/");
  return parts.slice(1).map((_, index) => parts.slice(0, index + 1).join("/"));
}
