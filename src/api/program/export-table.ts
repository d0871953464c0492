import { allOf } from "../../compiler/ask-together.js";
import type { Compiler } from "../../compiler/compiler.js";
import {
  type APIRequestGenerator,
  type Checker,
  ModifierFlags,
  SymbolFlags,
  type TsSymbol,
  type Type,
} from "../../compiler/typescript.js";
import { keep, remember } from "../../remember.js";
import type { Extension } from "./extensions.js";
import type { PackageProgram } from "./load-program.js";
import { hasModifier, identityOf, type SyntaxNode } from "./nodes.js";
import type { ProgramFile } from "./program-files.js";

export interface Export {
  name: string;
  /** As exported: an alias where it is re-exported or renamed. */
  exported: TsSymbol;
  /** What it stands for. The alias itself where that does not resolve. */
  symbol: TsSymbol;
  isValue: boolean;
  /** Whether it is the module itself, through `export =`. */
  isAssignment: boolean;
}

const NOT_EXPORTS = SymbolFlags.ClassMember | SymbolFlags.EnumMember | SymbolFlags.Prototype;

/** Asks the compiler what modules and namespaces export, in batches. */
export class ExportTables {
  readonly #compiler: Compiler;
  readonly #loaded: PackageProgram;
  readonly #checker: Checker;
  readonly #added = new Map<Extension, Export[]>();
  readonly #tables = new Map<string, Export[]>();
  readonly #targets = new Map<TsSymbol, TsSymbol>();
  readonly #steps = new Map<TsSymbol, TsSymbol | undefined>();
  readonly #unstepped: TsSymbol[] = [];
  readonly #aliasFlags = new Map<TsSymbol, number>();
  readonly #byName = new Map<TsSymbol, Map<string, Export>>();

  constructor(compiler: Compiler, loaded: PackageProgram) {
    this.#compiler = compiler;
    this.#loaded = loaded;
    this.#checker = loaded.program.getProject().checker;
  }

  /** Only the module's type knows what `export type *` has left of a value, and asking costs a call a name. */
  get hasTypeOnlyStar(): boolean {
    return keep(
      this,
      "hasTypeOnlyStar",
      this.#loaded.files.own.some(({ code }) => /\bexport\s+type\s*\*/.test(code)),
    );
  }

  /**
   * Whether a re-export on the way from this alias to its declaration may have a JSDoc tag. If not, the way need not be
   * followed. That takes a tagged re-export in its own file, or in one that its file leads to.
   */
  mayPassTaggedReexport({ declarations }: TsSymbol): boolean {
    return declarations.some(({ path }) => {
      const file = this.#loaded.files.at(path);
      return file !== undefined && this.filesBeforeTags.has(file);
    });
  }

  /** One step on the way from an alias to its declaration. */
  nextAfter(alias: TsSymbol): TsSymbol | undefined {
    if (!this.#steps.has(alias)) {
      // The walk is about to ask the same of every other export.
      const others = this.#unstepped.splice(0).filter((each) => this.mayPassTaggedReexport(each));
      this.#compiler.batch([...new Set([alias, ...others])].map((each) => this.#askSteps(each)));
    }
    return this.#steps.get(alias);
  }

  *#askSteps(alias: TsSymbol): APIRequestGenerator<void> {
    if (this.#steps.has(alias)) return;
    this.#steps.set(alias, undefined);
    const next = yield* this.#checker.getImmediateAliasedSymbol.gen(alias);
    this.#steps.set(alias, next);
    if (next && next.flags & SymbolFlags.Alias && this.mayPassTaggedReexport(next)) yield* this.#askSteps(next);
  }

  /** The files that have a tagged re-export, or import such a file at any depth. */
  get filesBeforeTags(): ReadonlySet<ProgramFile> {
    const tagged = this.#loaded.files.own.filter(({ hasTaggedReexport }) => hasTaggedReexport);
    return keep(this, "filesBeforeTags", this.#loaded.withImporters(tagged));
  }

  of(module: TsSymbol): Export[] {
    if (!this.#tables.has(identityOf(module))) this.#compiler.batch([this.askTables([module])]);
    return this.#tables.get(identityOf(module)) as Export[];
  }

  named(module: TsSymbol, name: string): Export | undefined {
    return remember(this.#byName, module, () => new Map(this.of(module).map((each) => [each.name, each]))).get(name);
  }

  /** Reads many tables at once. */
  *askTables(modules: readonly TsSymbol[]): APIRequestGenerator<void> {
    const missing = [...new Map(modules.map((module) => [identityOf(module), module]))].filter(
      ([id]) => !this.#tables.has(id),
    );
    const listings = yield* allOf(missing.map(([, module]) => this.#list(module)));
    yield* this.#askAliases(listings.flatMap(({ symbols }) => symbols));
    const tables = listings.map(({ symbols }) => symbols.map((symbol) => this.#exportOf(symbol)));
    const doubtful = listings.flatMap(({ moduleType }, index) =>
      moduleType ? (tables[index] ?? []).filter(({ isValue }) => isValue).map((each) => ({ each, moduleType })) : [],
    );
    const properties = yield* allOf(
      doubtful.map(({ each, moduleType }) => this.#checker.getPropertyOfType.gen(moduleType, each.name)),
    );
    for (const [index, { each }] of doubtful.entries()) {
      if (!(each.symbol.flags & SymbolFlags.Alias)) each.isValue = properties[index] !== undefined;
    }
    for (const [index, [id]] of missing.entries()) {
      this.#tables.set(
        id,
        (tables[index] as Export[]).sort((a, b) => (a.name < b.name ? -1 : 1)),
      );
    }
  }

  /** What a global block or an augmentation declares. */
  addedBy(extension: Extension): Export[] {
    return remember(this.#added, extension, () => {
      const names = extension.declarations.flatMap(({ name }) => name ?? []);
      const symbols = names.length > 0 ? this.#checker.getSymbolAtLocation(names) : [];
      this.#compiler.batch([this.#askAliases(symbols.filter((symbol) => symbol !== undefined))]);
      return symbols.flatMap((symbol, index) =>
        symbol ? { ...this.#exportOf(symbol), name: nameAddedBy(names[index] as SyntaxNode) } : [],
      );
    });
  }

  /** Asking for a module's `export =` would send its whole table a second time. */
  #mayAssign({ declarations }: TsSymbol): boolean {
    return declarations.some(({ path }) => {
      const file = this.#loaded.files.at(path);
      return !file || !/\.[cm]?ts$/.test(path) || file.hasExportAssignment;
    });
  }

  *#list(module: TsSymbol): APIRequestGenerator<{ symbols: TsSymbol[]; moduleType: Type | null }> {
    const checker = this.#checker;
    const listed = yield* checker.getExportsOfModule.gen(module);
    const isFile = module.name.startsWith('"');
    const assignment =
      isFile && this.#mayAssign(module) ? (yield* module.getExports.gen()).get("export=" as never) : undefined;
    const symbols = listed
      .filter(({ name, flags }) => !(flags & NOT_EXPORTS) || (isFile && name === "default"))
      .filter(({ name }) => name !== "export=" && !(assignment && name === "default"));
    if (assignment) symbols.push(assignment);
    const asksType = isFile && !assignment && this.hasTypeOnlyStar;
    return { symbols, moduleType: asksType ? yield* checker.getTypeOfSymbol.gen(module) : null };
  }

  /** Asks once for each alias, however many modules pass it on with `export *`. */
  *#askAliases(symbols: readonly TsSymbol[]): APIRequestGenerator<void> {
    const checker = this.#checker;
    const aliases = [...new Set(symbols)].filter((each) => each.flags & SymbolFlags.Alias && !this.#targets.has(each));
    const targets = yield* allOf(aliases.map((alias) => checker.getAliasedSymbol.gen(alias)));
    for (const [index, alias] of aliases.entries()) this.#targets.set(alias, targets[index] as TsSymbol);
    for (const alias of aliases) this.#unstepped.push(alias);
    // `export type { Client }` leaves a class no value.
    const ofValues = aliases.filter((_, index) => (targets[index] as TsSymbol).flags & SymbolFlags.Value);
    const flags = yield* allOf(ofValues.map((alias) => checker.getSymbolFlags.gen(alias, true)));
    for (const [index, alias] of ofValues.entries()) this.#aliasFlags.set(alias, flags[index] as number);
  }

  #exportOf(exported: TsSymbol): Export {
    const isAssignment = exported.name === "export=";
    const name = isAssignment ? "default" : exported.name;
    const target = this.#targets.get(exported);
    if (target?.declarations.length === 0) return { name, exported, symbol: exported, isValue: true, isAssignment };
    const isValue = ((this.#aliasFlags.get(exported) ?? exported.flags) & SymbolFlags.Value) !== 0;
    return { name, exported, symbol: target ?? exported, isValue, isAssignment };
  }
}

/** The symbol that it merges with may be declared under another name than it is exported by. */
function nameAddedBy(name: SyntaxNode): string {
  return hasModifier(name.parent, ModifierFlags.Default) ? "default" : (name.text ?? "");
}
