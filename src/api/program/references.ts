import type { Compiler } from "../../compiler/compiler.js";
import { type Checker, SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { keep, remember } from "../../remember.js";
import type { PackageProgram } from "./load-program.js";
import { identityOf, isSame, namesUsedIn, ownNameOf, type SyntaxNode } from "./nodes.js";
import type { ProgramFile, ProgramFiles } from "./program-files.js";

const RENAMING =
  /(?<![\w$])([\w$]+)\s+as\s+([\w$]+)|\bimport\s+(?:type\s+)?([\w$]+)\s*(?:,|from\b|=\s*(?:require\b|(?:[\w$]+\.)*([\w$]+)))/g;
const DEFAULT_EXPORT = /\bexport\s*(?:=|default\b)\s*(?:abstract\s+)?(?:class\s+|interface\s+|function\s+)?([\w$]+)/g;
const PLUMBING = [
  SyntaxKind.ImportSpecifier,
  SyntaxKind.ExportSpecifier,
  SyntaxKind.ExportAssignment,
  SyntaxKind.ImportEqualsDeclaration,
];

/** How many files are searched in one round trip. The search goes on until the caller stops. */
const FILES_AT_ONCE = 8;
/** A search for one name opens few of a file's nodes, and an index opens them all. Both find the same. */
const SEARCHES_BEFORE_INDEXING = 30;

/** Finds where the package's declarations mention a symbol. Only files whose text has one of its names are read. */
export class References {
  readonly #compiler: Compiler;
  readonly #checker: Checker;
  readonly #files: ProgramFiles;
  readonly #withImporters: PackageProgram["withImporters"];
  readonly #viewers = new Map<ProgramFile, ReadonlySet<ProgramFile> | undefined>();
  readonly #identifiers = new Map<ProgramFile, Map<string, SyntaxNode[]>>();
  readonly #indexed = new Set<ProgramFile>();
  readonly #found = new Map<string, SyntaxNode[]>();
  readonly #symbols = new Map<SyntaxNode, TsSymbol | undefined>();
  readonly #targets = new Map<TsSymbol, TsSymbol>();

  constructor(compiler: Compiler, { program, files, withImporters }: PackageProgram) {
    this.#withImporters = withImporters;
    this.#compiler = compiler;
    this.#checker = program.getProject().checker;
    this.#files = files;
  }

  /** The other names that imports and exports give to each name. */
  get renamings(): Map<string, Set<string>> {
    const renamings = new Map<string, Set<string>>();
    const add = (from = "default", to = "default"): unknown => remember(renamings, from, () => new Set()).add(to);
    for (const { code } of this.#files.own) {
      for (const [, from, to, imported, target] of code.matchAll(RENAMING)) add(from ?? target, to ?? imported);
      for (const [, name] of code.matchAll(DEFAULT_EXPORT)) add(name);
    }
    return keep(this, "renamings", renamings);
  }

  /** All that it may be called in the package's files. */
  namesOf(symbol: TsSymbol): ReadonlySet<string> {
    const names = new Set([symbol.name, ownNameOf(symbol)]);
    for (const name of names) for (const other of this.renamings.get(name) ?? []) names.add(other);
    return names;
  }

  /** Lazy, and nearest first, since most callers stop at the first that suits them. */
  *to(symbol: TsSymbol): Iterable<SyntaxNode> {
    const home = this.#files.at(symbol.declarations[0]?.path ?? "");
    const names = this.namesOf(symbol);
    const { ownWith } = this.#files;
    // How a re-exported type is used shows in the other files of its dependency.
    const beside = home?.dependency ? this.#files.all.filter((file) => file.dependency === home.dependency) : [];
    const others = new Set(
      [...names].flatMap((name) => [...ownWith(name), ...beside.filter((file) => file.mentions(name))]),
    );
    if (home) others.delete(home);
    const viewers =
      home && others.size > 0 && symbol.declarations.every(({ path }) => this.#files.at(path) === home)
        ? this.#viewersOf(home)
        : undefined;
    const files = [...others].filter((file) => viewers?.has(file) ?? true);
    for (let start = home ? -FILES_AT_ONCE : 0; start < files.length; start += FILES_AT_ONCE) {
      const batch = home && start < 0 ? [home] : files.slice(start, start + FILES_AT_ONCE);
      yield* remember(this.#found, `${identityOf(symbol)} ${start}`, () => {
        const candidates = batch.flatMap((file) => [...names].flatMap((name) => this.#identifiersIn(file, name)));
        this.#lookUp(candidates);
        return candidates.filter((each) => {
          const meant = this.#symbols.get(each);
          return meant && isSame(this.resolve(meant), symbol);
        });
      });
    }
  }

  /** The only files that can name what a module declares. Undefined where globals or a dependency may pass it on. */
  #viewersOf(home: ProgramFile): ReadonlySet<ProgramFile> | undefined {
    return remember(this.#viewers, home, () => {
      const viewers = this.#withImporters([home]);
      const isOpen = home.dependency !== null || [...viewers].some((file) => file.mayExtend || file.globalName);
      return isOpen ? undefined : viewers;
    });
  }

  #lookUp(identifiers: readonly SyntaxNode[]): void {
    const missing = identifiers.filter((each) => !this.#symbols.has(each));
    const symbols = missing.length > 0 ? this.#checker.getSymbolAtLocation(missing) : [];
    for (const [index, each] of missing.entries()) this.#symbols.set(each, symbols[index]);
    this.#resolveAll(symbols.filter((each) => each !== undefined));
  }

  #resolveAll(symbols: readonly TsSymbol[]): void {
    const aliases = [...new Set(symbols)].filter((each) => each.flags & SymbolFlags.Alias && !this.#targets.has(each));
    const targets = this.#compiler.batch(aliases.map((alias) => this.#checker.getAliasedSymbol.gen(alias)));
    for (const [index, alias] of aliases.entries()) this.#targets.set(alias, targets[index] as TsSymbol);
  }

  resolve(symbol: TsSymbol): TsSymbol {
    if (!(symbol.flags & SymbolFlags.Alias)) return symbol;
    return remember(this.#targets, symbol, () => this.#checker.getAliasedSymbol(symbol));
  }

  #identifiersIn(file: ProgramFile, name: string): SyntaxNode[] {
    const byName = remember(this.#identifiers, file, () => new Map());
    const uses = (only?: string): SyntaxNode[] =>
      namesUsedIn(file.tree, only).filter(({ parent }) => !PLUMBING.includes(parent.kind));
    if (!this.#indexed.has(file) && byName.size >= SEARCHES_BEFORE_INDEXING) {
      this.#indexed.add(file);
      byName.clear();
      for (const identifier of uses()) remember(byName, identifier.text ?? "", () => []).push(identifier);
    }
    return this.#indexed.has(file) ? (byName.get(name) ?? []) : remember(byName, name, () => uses(name));
  }
}
