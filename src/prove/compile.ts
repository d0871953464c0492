import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Side } from "../api/program/span.js";
import { withoutPaths } from "../api/types/display.js";
import type { Condition, JsonOptions } from "../compiler/consumer-project.js";
import type { CutOff, Prover } from "../compiler/prover.js";
import { type Diagnostic, flattenDiagnosticMessage } from "../compiler/typescript.js";
import { remember } from "../remember.js";
import type { Assembled } from "./assemble.js";
import { isExcusable } from "./excused.js";
import type { WitnessDiagnostic } from "./finding.js";
import { isolationKey } from "./isolation.js";
import { type Redirected, SharedFiles } from "./shared-files.js";
import { witnessExtension } from "./witness-extension.js";

export interface Source extends Assembled {
  condition: Condition;
  options: JsonOptions;
  /** The same for all variations and controls of one witness. */
  origin: object;
  /** The errors of the plain witness are reported, so all of them are needed. */
  isVariation: boolean;
}

export interface CompileError extends WitnessDiagnostic {
  /** From 0. */
  line: number;
}

/** What compiling has given so far. */
export interface Compiled {
  errors: Record<Side, WeakMap<Source, CompileError[]>>;
  /** By `origin`. Its other variations are left out, as each would exhaust the compiler again. */
  cutOffs: Map<object, CutOff>;
  programs: number;
  /** The version that each prover has read. */
  lastVersion: Map<object, Side>;
  secondsLeftAtHome?: number;
  /** By `origin`: how long the compilers have worked on it. */
  seconds: Map<object, number>;
}

export interface Turn {
  /** Asked just before a source is checked. */
  matters(source: Source): boolean;
  onStart(source: Source): void;
  /** Any can compile against either version. */
  prover: Pick<Prover, "check" | "overtime">;
}

export function nothingCompiled(): Compiled {
  const errors = { baseline: new WeakMap(), current: new WeakMap() };
  return { errors, cutOffs: new Map(), programs: 0, lastVersion: new Map(), seconds: new Map() };
}

/**
 * Compiles sources against one version, in as few programs as is sound, and adds each result to `into` as it comes.
 */
export async function compileAll(
  diff: PackageDiff,
  side: Side,
  sources: readonly Source[],
  into: Compiled,
  given: Partial<Turn> = {},
): Promise<void> {
  const prover = diff[side].version.compiler.provers[side];
  const turn: Turn = { matters: () => true, onStart() {}, prover, ...given };
  const groups = new Map<string, Source[]>();
  diff.guard(() => {
    for (const source of sources.filter(turn.matters)) {
      const key = `${JSON.stringify(source.options)} ${isolationKey(diff, source.code, source.condition)}`;
      remember(groups, key, () => []).push(source);
    }
  });
  for (const group of groups.values()) await compileTogether(diff, side, group, into, turn);
}

async function compileTogether(
  diff: PackageDiff,
  side: Side,
  sources: readonly Source[],
  into: Compiled,
  { matters, onStart, prover }: Turn,
): Promise<void> {
  const { project, program, layout, options: usual } = diff[side].version.loaded;
  const options = sources[0]?.options ?? {};
  const shared = new SharedFiles(sources.map(({ copies }) => copies));
  // Under a template's own options, passing a namespace on may be an error in itself.
  const mayShare = JSON.stringify(options) === JSON.stringify(usual);
  const distinct = new Map<string, Redirected & { name: string; sources: Source[] }>();
  for (const source of sources) {
    const { code, copies, condition } = source;
    remember(distinct, `${condition} ${code}`, () => ({
      name: `witness${distinct.size}.${witnessExtension(condition, options)}`,
      ...(mayShare && condition === "import" ? shared.redirect(code, copies) : { code, moved: new Map() }),
      sources: [],
    })).sources.push(source);
  }
  const pathOf = (name: string): string => `${project.folder}/${name}`;
  const witnesses = new Map(Array.from(distinct.values(), (witness) => [pathOf(witness.name), witness]));
  const files = new Map([...shared.files, ...Array.from(distinct.values(), ({ name, code }) => [name, code] as const)]);
  const folders = [project.folder, layout.directory].flatMap((folder) => [folder, asInModuleName(folder)]);
  const ofShared = new Map<string, CompileError[]>();
  const users = new Map(Array.from(witnesses, ([file, witness]) => [file, witness.sources]));
  for (const witness of witnesses.values()) {
    for (const name of witness.moved.keys()) remember(users, pathOf(name), () => []).push(...witness.sources);
  }
  const sourcesIn = (file: string): Source[] =>
    (users.get(file) ?? []).filter((source) => !into.cutOffs.has(source.origin) && matters(source));

  const movedErrorsOf = ({ moved }: Redirected): CompileError[] =>
    [...moved].flatMap(([name, lines]) =>
      (ofShared.get(pathOf(name)) ?? []).flatMap((error) => {
        const line = lines[error.line];
        return line === undefined ? [] : { ...error, line };
      }),
    );
  const settle = (witness: Redirected & { sources: Source[] }, own: readonly CompileError[]): void => {
    const errors = [...movedErrorsOf(witness), ...own].sort((a, b) => a.line - b.line);
    for (const source of witness.sources) into.errors[side].set(source, errors);
  };

  await prover.check({
    files: [...files.keys()].map(pathOf),
    programOf(roots) {
      into.programs++;
      into.lastVersion.set(prover, side);
      return project.setUp({ files, options }, roots, program);
    },
    onStart(file) {
      if (witnesses.has(file)) for (const source of sourcesIn(file)) onStart(source);
    },
    isWanted(file) {
      for (const { origin } of sourcesIn(file)) {
        const cutOff = prover.overtime(into.seconds.get(origin) ?? 0);
        if (cutOff) into.cutOffs.set(origin, cutOff);
      }
      const [witness, [source]] = [witnesses.get(file), sourcesIn(file)];
      // Whatever else a variation has, it fails with its copies.
      if (!witness || !source?.isVariation || movedErrorsOf(witness).every((each) => isExcusable(each, source.copies)))
        return source !== undefined;
      settle(witness, []);
      return false;
    },
    onResult(file, result, seconds = 0) {
      if (!Array.isArray(result)) {
        for (const { origin } of sourcesIn(file)) into.cutOffs.set(origin, result);
        return;
      }
      const own = result.map((each) => toCompileError(each, folders));
      const witness = witnesses.get(file);
      if (!witness) return void ofShared.set(file, own);
      settle(witness, own);
      for (const origin of new Set(witness.sources.map((source) => source.origin))) {
        into.seconds.set(origin, (into.seconds.get(origin) ?? 0) + seconds);
      }
    },
  });
}

function toCompileError(diagnostic: Diagnostic, folders: readonly string[]): CompileError {
  const message = folders.reduce(
    (text, folder) => text.replaceAll(`${folder}/`, ""),
    withoutPaths(flattenDiagnosticMessage(diagnostic, "\n")),
  );
  return { code: diagnostic.code, message, line: diagnostic.startPosition?.line ?? 0 };
}

/** The compiler escapes all but ASCII where it quotes a module's path. */
function asInModuleName(path: string): string {
  return path.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
}
