import type { Condition } from "../../compiler/consumer-project.js";
import { type NodeHandle, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { loading } from "../codegen/imports.js";
import type { Listing } from "../program/entries/declared-subpaths.js";
import type { ModuleFormat } from "../program/entries/package-layout.js";
import type { ResolvedEntry } from "../program/entries/resolve-entries.js";
import type { Extension } from "../program/extensions.js";
import { identityOf, type SyntaxNode } from "../program/nodes.js";
import type { Span } from "../program/span.js";
import { Item } from "./item.js";
import type { Package } from "./package.js";
import { Place } from "./place.js";

/** Where an ambient module is declared, and the entry point that loads it. */
interface Ambient {
  loader: string;
  extension: Extension;
}

export class EntryPoint extends Place {
  readonly typeName = "EntryPoint";
  declare readonly parent: Package;
  readonly step: string;
  readonly resolved: ResolvedEntry;
  readonly module: TsSymbol | undefined;
  readonly #ambient: Ambient | undefined;

  constructor(parent: Package, resolved: ResolvedEntry, module: TsSymbol | undefined, ambient?: Ambient) {
    super(parent.version, parent);
    this.step = `${resolved.specifier} ${resolved.condition}`;
    this.resolved = resolved;
    this.module = module;
    this.#ambient = ambient;
  }

  get path(): string {
    return this.resolved.subpath ?? this.specifier;
  }

  override get entryPoint(): EntryPoint {
    return this;
  }

  override get specifier(): string {
    return this.resolved.specifier;
  }

  override get condition(): Condition {
    return this.resolved.condition;
  }

  override get nodes(): readonly SyntaxNode[] {
    return this.#ambient?.extension.name ? [this.#ambient.extension.name] : [];
  }

  override get span(): Span {
    return this.version.spanOf(this.nodes[0]) ?? this.parent.spanOfKeys(this.resolved.keys);
  }

  get listing(): Listing {
    return this.resolved.listing;
  }

  get hasTypes(): boolean {
    return this.resolved.typesFile !== null;
  }

  get target(): string | null {
    return this.resolved.target;
  }

  get targetExists(): boolean {
    return this.target !== null && this.version.loaded.layout.hasFile(this.target);
  }

  get isCode(): boolean {
    return this.hasTypes || /\.[cm]?jsx?$/.test(this.target ?? "");
  }

  get moduleFormat(): ModuleFormat | null {
    const file = this.targetExists && /\.[cm]?js$/.test(this.target ?? "") ? this.target : this.resolved.typesFile;
    return file === null || this.#ambient ? null : this.version.loaded.layout.formatOf(file);
  }

  get isNative(): boolean {
    return this.condition === "import" || this.moduleFormat !== "module";
  }

  get typesFormat(): ModuleFormat | null {
    const { typesFile } = this.resolved;
    const format = typesFile === null || this.#ambient ? null : this.version.loaded.layout.formatOf(typesFile);
    return keep(this, "typesFormat", format);
  }

  get #umdStatement(): SyntaxNode | undefined {
    const { typesFile } = this.resolved;
    const file = typesFile === null || this.#ambient ? undefined : this.version.loaded.files.at(typesFile);
    const statements = file && /\bas\s+namespace\b/.test(file.code) ? file.tree.statements : [];
    return statements.find(({ kind }) => kind === SyntaxKind.NamespaceExportDeclaration) as SyntaxNode | undefined;
  }

  get umdGlobal(): string | null {
    return this.#umdStatement?.name?.text ?? null;
  }

  get umdSpan(): Span {
    return this.version.spanOf(this.#umdStatement) ?? this.span;
  }

  get otherCondition(): EntryPoint | null {
    return this.parent.entryPointsByStep.get(this.#otherStep) ?? null;
  }

  get specifierInOtherVersion(): boolean {
    return this.counterpart !== null || (this.parent.counterpart?.entryPointsByStep.has(this.#otherStep) ?? false);
  }

  get #otherStep(): string {
    return `${this.specifier} ${this.condition === "import" ? "require" : "import"}`;
  }

  /** A marker that makes an ambient module visible, and nothing for any other. */
  get setUp(): string {
    return this.#ambient ? loading(this, this.#ambient.loader) : "";
  }

  /** The globals, ambient modules and augmentations that importing it loads. */
  get extensions(): readonly Extension[] {
    const { extensions } = this.version;
    const loader = this.#ambient && this.parent.entryPointsByStep.get(`${this.#ambient.loader} ${this.condition}`);
    return keep(this, "extensions", loader ? loader.extensions : extensions.loadedBy(this.resolved.typesFile));
  }

  /** The files that those lie in. */
  get extendingFiles(): readonly string[] {
    return keep(this, "extendingFiles", [...new Set(this.extensions.map(({ file }) => file.name))]);
  }

  /** Whether a symbol has a declaration that importing it loads. The program holds those of all entry points. */
  sees(symbol: TsSymbol): boolean {
    return (
      this.version.extensions.all.length === 0 ||
      symbol.declarations.length === 0 ||
      symbol.declarations.some((each) => this.seesDeclaration(each))
    );
  }

  seesDeclaration(handle: NodeHandle): boolean {
    const extension = this.version.extensions.aroundDeclaration(handle);
    return !extension || this.extensions.includes(extension);
  }

  /** Whether one of its own globals or augmentations declares the symbol. */
  contributes(symbol: TsSymbol): boolean {
    return this.version.extensions.around(symbol).some((each) => each && this.extensions.includes(each));
  }

  protected override listChildren(): readonly Place[] {
    const { exports, loaded } = this.version;
    // An ES module has no `export =`: the compiler reads its names, and gives it no default.
    const losesAssignment =
      this.condition === "import" && this.typesFormat === "module" && loaded.options.module === "nodenext";
    const exported = (this.module ? exports.of(this.module) : [])
      .filter(({ symbol, isAssignment }) => this.sees(symbol) && !(isAssignment && losesAssignment))
      .map((each) => new Item(this, each));
    const added = new Map<string, Item>();
    for (const extension of this.#ambient ? [] : this.extensions.filter(({ kind }) => kind !== "ambient")) {
      for (const each of exports.addedBy(extension)) {
        const item = new Item(this, each, extension);
        added.set(item.step, item);
      }
    }
    return [...exported, ...added.values()];
  }

  get itemsByStep(): ReadonlyMap<string, Item> {
    return keep(this, "itemsByStep", new Map((this.children as Item[]).map((item) => [item.step, item])));
  }

  /** Which module it is in either version, and all else that its items depend on. */
  override get twinKey(): string {
    const sides = [this, this.counterpart].map((entry) => {
      if (!entry?.module) return entry?.step;
      const hasDefault = entry.version.exports.named(entry.module, "default") !== undefined;
      const interop = hasDefault ? `${entry.condition} ${entry.otherCondition?.hasTypes}` : "";
      return `${identityOf(entry.module)} ${interop} ${entry.#ambient ? "" : entry.extendingFiles}`;
    });
    return keep(this, "twinKey", sides.join(" "));
  }

  /** Without declarations on one side, nothing inside can be compared: their loss or gain is the entry point's. */
  get canCompareChildren(): boolean {
    return this.hasTypes && this.counterpart?.hasTypes === true;
  }
}
