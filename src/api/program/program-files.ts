import { posix } from "node:path";
import type { Compiler } from "../../compiler/compiler.js";
import type { ast, Program } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import type { FileText, FileTexts } from "./file-text.js";
import { wordIndex } from "./word-index.js";

/** For a path from the package's folder. What a bundler has put in `dist/node_modules` is shipped, but a hidden folder may be a manager's store. */
export function isOwnPath(relative: string): boolean {
  return !/^(\.\.|(\..*\/)?node_modules)\//.test(relative);
}

/** A file of the package or of a dependency. Its text comes from disk, which is far cheaper than its syntax tree. */
export class ProgramFile {
  readonly path: string;
  /** The same in both versions: relative to the package, or `node_modules/` and the path in the dependency. */
  readonly name: string;
  /** The dependency that it belongs to, or null for the package's own. */
  readonly dependency: string | null;
  readonly #program: Program;
  readonly #texts: FileTexts;
  #treeAhead: (() => ast.SourceFile | undefined) | undefined;
  #content: FileText | undefined;

  constructor(program: Program, path: string, directory: string, texts: FileTexts) {
    this.#texts = texts;
    this.#program = program;
    this.path = path;
    const relative = path.startsWith(`${directory}/`)
      ? path.slice(directory.length + 1)
      : posix.relative(directory, path);
    const own = isOwnPath(relative);
    const inDependency = own ? undefined : /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)/.exec(path);
    this.name = inDependency ? `node_modules/${inDependency[1]}${inDependency[2]}` : relative;
    this.dependency = own ? null : (inDependency?.[1] ?? relative.replace(/^(\.\.\/)+/, "").split("/")[0] ?? relative);
  }

  /** One object for both versions where the file has not changed. */
  get content(): FileText {
    this.#content ??= this.#texts.read(this.path, this.name);
    return this.#content;
  }

  get text(): string {
    return this.content.text;
  }

  get code(): string {
    return this.content.code;
  }

  get specifiers(): string[] {
    return this.content.specifiers;
  }

  get hasExportAssignment(): boolean {
    return this.content.hasExportAssignment;
  }

  get isModule(): boolean {
    return this.content.isModule;
  }

  get mayExtend(): boolean {
    return this.content.mayExtend;
  }

  get hasTaggedReexport(): boolean {
    return this.content.hasTaggedReexport;
  }

  get globalName(): string | undefined {
    return this.content.globalName;
  }

  get tree(): ast.SourceFile {
    const tree = this.#treeAhead ? this.#treeAhead() : this.#program.getSourceFile(this.path);
    this.#treeAhead = () => tree;
    return keep(this, "tree", tree as ast.SourceFile);
  }

  /** Has the compiler encode the tree while this thread does other work. */
  orderTree(compiler: Compiler): void {
    this.#treeAhead ??= compiler.sendAhead(this.#program.getSourceFile.gen(this.path));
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

export function listProgramFiles(
  program: Program,
  directory: string,
  consumerFolder: string,
  texts: FileTexts,
): ProgramFiles {
  const names = program.getSourceFileNames();
  const firstLibrary = names.find((name) => /\/lib\.[\w.]*d\.ts$/.test(name));
  const libraryFolder = firstLibrary && `${posix.dirname(firstLibrary)}/`;
  const all = names
    .filter((name) => !name.startsWith(`${consumerFolder}/`) && !(libraryFolder && name.startsWith(libraryFolder)))
    .map((name) => new ProgramFile(program, name, directory, texts));
  const byPath = new Map(
    all.flatMap((file) => [file.path, program.getCanonicalFileName(file.path)].map((path) => [path, file])),
  );
  const own = all.filter((file) => file.dependency === null);
  return { all, own, ownWith: wordIndex(own), at: (path) => byPath.get(path) };
}
