import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { ast, Program } from "../../compiler/typescript.js";
import { decodeText, MAX_FILE_BYTES, readText } from "../../read-text.js";
import { keep } from "../../remember.js";
import { specifiersIn, stripComments } from "./code-text.js";
import { wordIndex } from "./word-index.js";

const COMMENTED_REEXPORT =
  /\*\/(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(export\s+(type\s+)?[{*]|export\s+import|export\s*(=|default\s)\s*[\w$.]+\s*(;|$)|(type\s+)?[\w$]+(\s+as\s+[\w$]+)?\s*[,}])/g;
const EXTENDING_BLOCK = /\bdeclare\s+(global\b|module\s*["'])/;

/** A file of the package or of a dependency. Its text comes from disk, which is far cheaper than its syntax tree. */
export class ProgramFile {
  readonly path: string;
  /** The same in both versions: relative to the package, or `node_modules/` and the path in the dependency. */
  readonly name: string;
  /** The dependency that it belongs to, or null for the package's own. */
  readonly dependency: string | null;
  readonly #program: Program;

  constructor(program: Program, path: string, directory: string) {
    this.#program = program;
    this.path = path;
    const relative = path.startsWith(`${directory}/`)
      ? path.slice(directory.length + 1)
      : posix.relative(directory, path);
    const own = !/^\.\.\/|(^|\/)node_modules\//.test(relative);
    const inDependency = own ? undefined : /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)/.exec(path);
    this.name = inDependency ? `node_modules/${inDependency[1]}${inDependency[2]}` : relative;
    this.dependency = own ? null : (inDependency?.[1] ?? relative.replace(/^(\.\.\/)+/, "").split("/")[0] ?? relative);
  }

  get bytes(): Buffer {
    // `readText` words the refusal.
    if (statSync(this.path).size > MAX_FILE_BYTES) readText(this.path);
    return keep(this, "bytes", readFileSync(this.path));
  }

  get text(): string {
    return keep(this, "text", decodeText(this.bytes));
  }

  /** The text without comments. */
  get code(): string {
    return keep(this, "code", stripComments(this.text, null));
  }

  get specifiers(): string[] {
    return keep(this, "specifiers", this.path.endsWith(".json") ? [] : specifiersIn(this.code));
  }

  /** May be true for one in a string. */
  get hasExportAssignment(): boolean {
    return keep(this, "hasExportAssignment", /\bexport\s*=/.test(this.code));
  }

  /** False for a script, whose declarations are global. May be false for a module that is laid out oddly. */
  get isModule(): boolean {
    return keep(this, "isModule", this.path.endsWith(".json") || /^(import|export)\b(?!\s*\()/m.test(this.code));
  }

  /** Whether it may declare globals or modules, or add to a module. */
  get mayExtend(): boolean {
    const hasBlock = (): boolean => EXTENDING_BLOCK.test(this.text) && EXTENDING_BLOCK.test(this.code);
    return keep(this, "mayExtend", !this.path.endsWith(".json") && (!this.isModule || hasBlock()));
  }

  /** Whether one of its re-exports may have a JSDoc tag. */
  get hasTaggedReexport(): boolean {
    const { text } = this;
    const isTagged = (match: RegExpExecArray): boolean =>
      text.slice(text.lastIndexOf("*/", match.index - 1) + 1, match.index + match[0].length).includes("@");
    return keep(this, "hasTaggedReexport", [...text.matchAll(COMMENTED_REEXPORT)].some(isTagged));
  }

  /** The name that `export as namespace` gives it, for use without an import. */
  get globalName(): string | undefined {
    const declared = /\bas\s+namespace\b/.test(this.text)
      ? /\bexport\s+as\s+namespace\s+([\w$]+)/.exec(this.code)
      : null;
    return keep(this, "globalName", declared?.[1]);
  }

  get tree(): ast.SourceFile {
    return keep(this, "tree", this.#program.getSourceFile(this.path) as ast.SourceFile);
  }

  /** May be true for a word in a string, never false for a name in the code. */
  mentions(name: string): boolean {
    if (!this.text.includes(name)) return false;
    return new RegExp(`(?<![\\w$])${name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}(?![\\w$])`).test(this.code);
  }
}

export interface ProgramFiles {
  /** All but the standard library and the consumer's own. */
  readonly all: readonly ProgramFile[];
  readonly own: readonly ProgramFile[];
  /** Its own files whose code may refer to a word. */
  ownWith(word: string): readonly ProgramFile[];
  /** By file name or by the compiler's key for it. Undefined for the standard library. */
  at(path: string): ProgramFile | undefined;
}

export function listProgramFiles(program: Program, directory: string, consumerFolder: string): ProgramFiles {
  const names = program.getSourceFileNames();
  const firstLibrary = names.find((name) => /\/lib\.[\w.]*d\.ts$/.test(name));
  const libraryFolder = firstLibrary && `${posix.dirname(firstLibrary)}/`;
  const all = names
    .filter((name) => !name.startsWith(`${consumerFolder}/`) && !(libraryFolder && name.startsWith(libraryFolder)))
    .map((name) => new ProgramFile(program, name, directory));
  const byPath = new Map(
    all.flatMap((file) => [file.path, program.getCanonicalFileName(file.path)].map((path) => [path, file])),
  );
  const own = all.filter((file) => file.dependency === null);
  return { all, own, ownWith: wordIndex(own), at: (path) => byPath.get(path) };
}
