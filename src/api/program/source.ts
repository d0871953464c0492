import type { Compiler } from "../../compiler/compiler.js";
import type { Checker, TsSymbol } from "../../compiler/typescript.js";
import { keep, remember } from "../../remember.js";
import { ExportTables } from "./export-table.js";
import { ExportedNames, type Meaning } from "./exported-names.js";
import { Extensions } from "./extensions.js";
import { findCopies } from "./find-copies.js";
import type { PackageProgram } from "./load-program.js";
import type { SyntaxNode } from "./nodes.js";
import { ProgramFile } from "./program-files.js";
import { References } from "./references.js";
import { type Side, type Span, spanOfNode } from "./span.js";

/** Where the package's API ends. */
export interface Boundary {
  /** Without the `@`. */
  readonly nonPublicTags: readonly string[];
  /** The dependencies whose types are known by name, and not looked into. */
  readonly trustedDependencies: ReadonlySet<string | null>;
  isExcluded(specifier: string): boolean;
}

/**
 * Where a named type is judged. A `public` one stays exported, and is judged under that name. One from the `library`
 * or from a trusted `dependency` is taken on trust. An `internal` one is judged where it is used.
 */
export type Origin = "public" | "library" | "dependency" | "internal";

/** One version of the package as the compiler sees it: its files, its symbols and its exports. */
export class Source {
  readonly side: Side;
  readonly compiler: Compiler;
  readonly loaded: PackageProgram;
  readonly boundary: Boundary;
  readonly checker: Checker;
  readonly exports: ExportTables;
  readonly extensions: Extensions;
  readonly references: References;
  readonly names: ExportedNames = new ExportedNames((path) => {
    const file = this.loaded.files.at(path);
    return file ? this.originalOf(file).path : path;
  });
  readonly #unloaded = new Map<string, ProgramFile | undefined>();
  #originals: ReadonlyMap<ProgramFile, ProgramFile> | undefined;

  constructor(side: Side, compiler: Compiler, loaded: PackageProgram, boundary: Boundary) {
    this.side = side;
    this.compiler = compiler;
    this.loaded = loaded;
    this.boundary = boundary;
    this.checker = loaded.program.getProject().checker;
    this.exports = new ExportTables(compiler, loaded);
    this.extensions = new Extensions(loaded);
    this.references = new References(compiler, loaded);
  }

  /** The file of a symbol's first declaration. Undefined in the standard library. */
  fileOf(symbol: TsSymbol): ProgramFile | undefined {
    const [first] = symbol.declarations;
    return first && this.loaded.files.at(first.path);
  }

  /**
   * The file that stands for all that are sure to mean the same, such as `index.d.mts` for `index.d.cts`. A node has the
   * same index in each of them, though not the same position. Their formats may differ.
   */
  originalOf(file: ProgramFile): ProgramFile {
    this.#originals ??= findCopies(this.loaded);
    return this.#originals.get(file) ?? file;
  }

  get filesByName(): ReadonlyMap<string, ProgramFile> {
    return keep(this, "filesByName", new Map(this.loaded.files.all.map((file) => [file.name, file])));
  }

  isCopy(symbol: TsSymbol): boolean {
    const file = this.fileOf(symbol);
    return file !== undefined && this.originalOf(file) !== file;
  }

  /** Also one that is still shipped, though nothing imports it. Such a file has text, and no syntax tree. */
  fileNamed(name: string): ProgramFile | undefined {
    const { program, layout, texts } = this.loaded;
    const shipped = (): ProgramFile | undefined =>
      layout.hasFile(name)
        ? new ProgramFile(program, `${layout.directory}/${name}`, layout.directory, texts)
        : undefined;
    return this.filesByName.get(name) ?? remember(this.#unloaded, name, shipped);
  }

  originOf(symbol: TsSymbol, meaning: Meaning = "type"): Origin {
    const file = this.fileOf(symbol);
    if (!file && (symbol.declarations.length > 0 || symbol.name === "globalThis")) return "library";
    if (this.names.nameOf(symbol, meaning) !== undefined) return "public";
    return file?.dependency && this.boundary.trustedDependencies.has(file.dependency) ? "dependency" : "internal";
  }

  /** Null outside the package's own files. */
  spanOf(node: SyntaxNode | undefined): Span | null {
    const file = node && this.loaded.files.at(node.getSourceFile().fileName);
    return file?.dependency === null ? spanOfNode(this.side, file.name, node as SyntaxNode) : null;
  }

  isNonPublic(tags: readonly string[]): boolean {
    return tags.some((tag) => this.boundary.nonPublicTags.includes(tag));
  }
}
