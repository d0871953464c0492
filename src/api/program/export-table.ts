import type { Compiler } from "../../compiler/compiler.js";
import {
  type APIRequestGenerator,
  all,
  type Checker,
  SymbolFlags,
  type TsSymbol,
  type Type,
} from "../../compiler/typescript.js";
import { keep, remember } from "../../remember.js";
import type { Extension } from "./extensions.js";
import type { PackageProgram } from "./load-program.js";
import { identityOf } from "./nodes.js";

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

  /** Whether a comment stands before some re-export. If not, the way through aliases need not be followed. */
  get hasTaggedReexport(): boolean {
    return keep(
      this,
      "hasTaggedReexport",
      this.#loaded.files.own.some(({ hasCommentedReexport }) => hasCommentedReexport),
    );
  }

  of(module: TsSymbol): Export[] {
    return remember(this.#tables, identityOf(module), () => this.#compiler.batch([this.#read(module)])[0] as Export[]);
  }

  named(module: TsSymbol, name: string): Export | undefined {
    return remember(this.#byName, module, () => new Map(this.of(module).map((each) => [each.name, each]))).get(name);
  }

  /** Reads many tables at once. */
  prefetch(modules: readonly TsSymbol[]): void {
    const missing = [...new Map(modules.map((module) => [identityOf(module), module]))].filter(
      ([id]) => !this.#tables.has(id),
    );
    const tables = this.#compiler.batch(missing.map(([, module]) => this.#read(module)));
    for (const [index, [id]] of missing.entries()) this.#tables.set(id, tables[index] as Export[]);
  }

  /** What a global block or an augmentation declares. */
  addedBy(extension: Extension): Export[] {
    return remember(this.#added, extension, () => {
      const names = extension.declarations.flatMap(({ name }) => name ?? []);
      const symbols = names.length > 0 ? this.#checker.getSymbolAtLocation(names) : [];
      return this.#compiler.batch(
        symbols.flatMap((symbol) => (symbol ? this.#resolve(symbol, symbol.name, null) : [])),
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

  *#read(module: TsSymbol): APIRequestGenerator<Export[]> {
    const checker = this.#checker;
    const isFile = module.name.startsWith('"');
    const assignment =
      isFile && this.#mayAssign(module) ? (yield* module.getExports.gen()).get("export=" as never) : undefined;
    const named = (yield* checker.getExportsOfModule.gen(module)).filter(
      (symbol) => !(symbol.flags & NOT_EXPORTS) || (isFile && symbol.name === "default"),
    );
    const asksType = isFile && !assignment && this.hasTypeOnlyStar;
    const moduleType = asksType ? yield* checker.getTypeOfSymbol.gen(module) : null;
    const requests = named
      .filter(({ name }) => name !== "export=" && !(assignment && name === "default"))
      .map((symbol) => this.#resolve(symbol, symbol.name, moduleType));
    if (assignment) requests.push(this.#resolve(assignment, "default", null));
    const exports = (yield* all(...requests)) as Export[];
    return exports.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  *#resolve(exported: TsSymbol, name: string, moduleType: Type | null): APIRequestGenerator<Export> {
    const checker = this.#checker;
    const isAssignment = exported.name === "export=";
    let [symbol, flags] = [exported, exported.flags];
    if (flags & SymbolFlags.Alias) {
      const target = yield* checker.getAliasedSymbol.gen(exported);
      if (target.declarations.length === 0) return { name, exported, symbol, isValue: true, isAssignment };
      symbol = target;
      flags = target.flags & SymbolFlags.Value ? yield* checker.getSymbolFlags.gen(exported, true) : flags;
    }
    let isValue = (flags & SymbolFlags.Value) !== 0;
    if (isValue && moduleType) isValue = (yield* checker.getPropertyOfType.gen(moduleType, name)) !== undefined;
    return { name, exported, symbol, isValue, isAssignment };
  }
}
