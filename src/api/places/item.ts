import { ModifierFlags, SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { keep } from "../../remember.js";
import { loading, moduleReference } from "../codegen/imports.js";
import { isRelative } from "../program/code-text.js";
import type { Export } from "../program/export-table.js";
import type { Extension } from "../program/extensions.js";
import { commonTags, declarationsOf, hasModifier, identityOf, type SyntaxNode } from "../program/nodes.js";
import type { Span } from "../program/span.js";
import { accessor, angled, isIdentifier, quote } from "../program/syntax.js";
import { isSame } from "../types/parts.js";
import type { EntryPoint } from "./entry-point.js";
import { EnumMember } from "./enum-member.js";
import { augmentationOf, useOf } from "./item-uses.js";
import { Definition, Value } from "./meanings.js";
import { Place, type Scopes } from "./place.js";
import { scopesWith, TypeParameter } from "./type-parameter.js";

/** A name with several meanings is of the first kind here that it has. */
const KINDS = [
  ["Class", SymbolFlags.Class],
  ["Enum", SymbolFlags.Enum],
  ["Function", SymbolFlags.Function],
  ["Variable", SymbolFlags.Variable | SymbolFlags.Alias | SymbolFlags.ClassMember | SymbolFlags.EnumMember],
  ["Interface", SymbolFlags.Interface],
  ["TypeAlias", SymbolFlags.TypeAlias],
] as const;

/** One importable path. */
export class Item extends Place {
  readonly typeName: (typeof KINDS)[number][0] | "Namespace";
  declare readonly parent: Item | EntryPoint;
  readonly step: string;
  readonly path: string;
  readonly name: string;
  readonly symbol: TsSymbol;
  readonly isValue: boolean;
  readonly isExportAssignment: boolean;
  readonly #exported: TsSymbol;
  /** The global block or augmentation that adds it, or its outermost namespace. */
  readonly #extension: Extension | undefined;

  constructor(parent: Item | EntryPoint, exported: Export, extension?: Extension) {
    super(parent.version, parent);
    const outer = parent instanceof Item ? parent : undefined;
    this.name = exported.name;
    this.symbol = exported.symbol;
    this.#exported = exported.exported;
    this.#extension = extension ?? (outer ? outer.#extension : undefined);
    this.isValue = exported.isValue && (outer?.isValue ?? true);
    this.isExportAssignment = exported.isAssignment && !outer;
    this.typeName = KINDS.find(([, flags]) => this.symbol.flags & flags)?.[0] ?? "Namespace";
    this.path = ((outer?.path ?? "") + accessor(this.name)).replace(/^\./, "");
    const target =
      extension?.kind === "augmentation" && !isRelative(extension.name?.text ?? "") ? ` ${extension.name?.text}` : "";
    this.step = extension ? `${extension.kind}${target} ${this.name}` : this.name;
  }

  get identity(): string {
    return identityOf(this.symbol);
  }

  get scope(): string {
    return this.#extension?.kind ?? "module";
  }

  get isType(): boolean {
    return (this.symbol.flags & (SymbolFlags.Type | SymbolFlags.Alias)) !== 0;
  }

  get isNamespace(): boolean {
    // The members of a module's `export =` are the module's own items.
    return (this.symbol.flags & SymbolFlags.Module) !== 0 && !this.isExportAssignment;
  }

  get isResolved(): boolean {
    return !(this.symbol.flags & SymbolFlags.Alias);
  }

  get isInterface(): boolean {
    return (this.symbol.flags & SymbolFlags.Interface) !== 0;
  }

  get abstract(): boolean {
    return this.nodes.some((node) => hasModifier(node, ModifierFlags.Abstract));
  }

  get const(): boolean {
    if (this.typeName === "Enum") return (this.symbol.flags & SymbolFlags.ConstEnum) !== 0;
    return this.nodes.some(
      ({ kind, parent }) => kind === SyntaxKind.VariableDeclaration && parent.getText().startsWith("const"),
    );
  }

  /** The package's own declarations come first. A whole file is none. */
  override get nodes(): readonly SyntaxNode[] {
    const { files } = this.version.loaded;
    const handles = this.symbol.declarations.filter(
      ({ kind, path }) => kind !== SyntaxKind.SourceFile && files.at(path),
    );
    const nodes = handles.map((handle) => handle.resolve() as SyntaxNode);
    const isMine = (node: SyntaxNode): boolean =>
      this.#extension
        ? node.getSourceFile() === this.#extension.file.tree
        : files.at(node.getSourceFile().fileName)?.dependency === null;
    return keep(this, "nodes", [...nodes.filter(isMine), ...nodes.filter((node) => !isMine(node))]);
  }

  /** The re-exports and renamings between the entry point and the declaration, outermost first. */
  get aliasNodes(): SyntaxNode[] {
    const nodes: SyntaxNode[] = [];
    const seen = new Set<TsSymbol>();
    for (
      let alias: TsSymbol | undefined = this.#exported;
      alias && alias.flags & SymbolFlags.Alias && !seen.has(alias);
    ) {
      seen.add(alias);
      nodes.push(...declarationsOf(alias));
      alias = this.version.exports.hasTaggedReexport
        ? this.version.checker.getImmediateAliasedSymbol(alias)
        : undefined;
    }
    return keep(this, "aliasNodes", nodes);
  }

  override get span(): Span {
    return this.version.spanOf(this.nodes[0]) ?? this.version.spanOf(this.aliasNodes[0]) ?? this.parent.span;
  }

  get exportSpan(): Span {
    const { version } = this;
    const name = version.fileOf(this.symbol)?.name;
    if (name === undefined || !version.other.fileNamed(name)?.mentions(this.nodes[0]?.name?.text ?? this.name))
      return this.span;
    const star = version.lostStars.find(({ exported }) => exported.has(`${this.name} ${this.identity}`));
    return version.spanOf(star?.node ?? this.aliasNodes[0]) ?? this.span;
  }

  override get tags(): readonly string[] {
    const declarations = this.#extension ? this.nodes.slice(0, 1) : this.nodes;
    return keep(this, "tags", [
      ...new Set([...this.aliasNodes.flatMap((node) => commonTags([node])), ...commonTags(declarations)]),
    ]);
  }

  override get isAccessible(): boolean {
    return this.#extension?.kind !== "augmentation" || this.#augmentedSpecifier !== undefined;
  }

  /**
   * An ES module that imports CommonJS gets the whole module as the default, so that `export default` lies one level
   * down. Users reach it with `require`, and it is judged there.
   */
  get isHiddenByInterop(): boolean {
    return this.parent instanceof Item
      ? this.parent.isHiddenByInterop
      : this.#isBelowDefault && this.entryPoint.otherCondition?.hasTypes === true;
  }

  get #isBelowDefault(): boolean {
    const { condition, typesFormat } = this.entryPoint;
    const isDefault = this.name === "default" && !this.isExportAssignment && condition === "import";
    return isDefault && typesFormat === "commonjs" && this.version.loaded.options.module === "nodenext";
  }

  override get isJudgedElsewhere(): boolean {
    const before = this.version.side === "baseline" ? this : (this.counterpart ?? this);
    // An import that does not resolve has a warning of its own.
    return before.isHiddenByInterop || (this.counterpart !== null && !(this.isResolved && this.counterpart.isResolved));
  }

  get #augmentedSpecifier(): string | undefined {
    const specifier = this.#extension?.name?.text ?? "";
    if (this.parent instanceof Item) return this.parent.#augmentedSpecifier;
    if (!isRelative(specifier)) return specifier;
    const { condition: own, name, symbol, version } = this;
    const exportsIt = ({ module, condition }: EntryPoint): boolean => {
      const found = condition === own && module && version.exports.named(module, name);
      return found ? isSame(found.symbol, symbol) : false;
    };
    return this.entryPoint.parent.entryPoints.find(exportsIt)?.specifier;
  }

  get reference(): string {
    return this.referenceFrom(this.entryPoint);
  }

  /** For a witness that is mainly about another entry point. */
  referenceFrom(user: EntryPoint): string {
    if (this.parent instanceof Item) return this.parent.referenceFrom(user) + accessor(this.name);
    const { entryPoint: entry } = this;
    if (this.#extension?.kind === "global") return loading(user, entry.specifier) + this.name;
    const setUp = this.#extension ? loading(user, entry.specifier) : entry.setUp;
    const specifier = this.#extension ? (this.#augmentedSpecifier ?? "") : entry.specifier;
    const module = setUp + moduleReference(user, specifier, this.isExportAssignment || this.#isBelowDefault);
    return this.isExportAssignment ? module : module + accessor(this.name);
  }

  /** A type's name must be an identifier, so any other is imported under one. */
  typeReferenceFrom(user: EntryPoint): string {
    if (this.parent instanceof Item) return this.parent.typeReferenceFrom(user) + accessor(this.name);
    if (isIdentifier(this.name)) return this.referenceFrom(user);
    return this.marker("renamed", "Imported", (marker) => ({
      kind: "import",
      text: `import { ${quote(this.name)} as ${marker} } from ${quote(this.specifier)};`,
    }));
  }

  get typeReference(): string | null {
    return this.isType ? this.instantiation(this.typeParameter.map(({ standIn }) => standIn)) : null;
  }

  instantiation(typeArguments: readonly string[]): string {
    return this.typeReferenceFrom(this.entryPoint) + angled(typeArguments);
  }

  get contributions(): string[] {
    if (!this.#extension || !this.isInterface) return [];
    const { properties } = this.version.types.structureOf(this.version.types.declaredType(this.symbol));
    const added = properties.filter(({ symbol, key }) => key.kind === "name" && this.entryPoint.contributes(symbol));
    return added.map(({ symbol }) => symbol.name);
  }

  get withTypeArguments(): string {
    return this.typeReference ? `type ${this.localName("Used")} = ${this.typeReference};` : "";
  }

  get instanceUse(): string {
    return [this.definition?.reading, this.definition?.writing].filter(Boolean).join("\n");
  }

  get augmentation(): string | null {
    return augmentationOf(this);
  }

  get use(): string {
    return useOf(this);
  }

  get knownAs(): string | null {
    const known = this.version.shared.names.itemOf(this.entryPoint, this.symbol, this.isType ? "type" : "value");
    return known && known !== this ? `${known.specifier} ${known.path}` : null;
  }

  /** The items in it, if it is a namespace. One that is already on the path is not opened again. */
  get nested(): Item[] {
    let isOnPath = false;
    for (let outer = this.parent; outer instanceof Item; outer = outer.parent)
      isOnPath ||= outer.identity === this.identity;
    const { entryPoint } = this;
    isOnPath ||= entryPoint.module !== undefined && isSame(entryPoint.module, this.symbol);
    const exports = this.isNamespace && !isOnPath ? this.version.exports.of(this.symbol) : [];
    const visible = exports.filter(({ symbol }) =>
      this.#extension ? entryPoint.contributes(symbol) : entryPoint.sees(symbol),
    );
    return keep(
      this,
      "nested",
      visible.map((each) => new Item(this, each)),
    );
  }

  get value(): Value | null {
    return keep(this, "value", this.isValue && this.isResolved ? new Value(this) : null);
  }

  get definition(): Definition | null {
    return keep(this, "definition", this.isType && this.isResolved ? new Definition(this) : null);
  }

  get typeParameter(): TypeParameter[] {
    const types = this.isType && this.isResolved ? this.version.types.typeParametersOf(this.symbol) : [];
    return keep(
      this,
      "typeParameter",
      types.map((type, index) => new TypeParameter(this, type, index)),
    );
  }

  get enumMember(): EnumMember[] {
    const symbols = this.typeName === "Enum" ? [...this.symbol.getExports().values()] : [];
    const members = symbols.filter(({ flags }) => flags & SymbolFlags.EnumMember);
    return keep(
      this,
      "enumMember",
      members.map((symbol) => new EnumMember(this, symbol)),
    );
  }

  get memberUnion(): string {
    return keep(this, "memberUnion", this.enumMember.map(({ typeReference }) => typeReference).join(" | ") || "never");
  }

  override get scopes(): Scopes {
    return keep(this, "scopes", scopesWith(this.entryPoint.scopes, this.typeParameter, "T"));
  }

  protected override listChildren(): readonly Place[] {
    return [
      ...this.nested,
      ...this.typeParameter,
      ...this.enumMember,
      ...[this.definition ?? [], this.value ?? []].flat(),
    ];
  }

  /** Nested items pair on their own, so that listing all paths asks nothing about types. */
  override get counterpart(): this | null {
    const outer = this.parent.counterpart;
    return keep(this, "counterpart", (outer?.itemsByStep.get(this.step) as this | undefined) ?? null);
  }

  get itemsByStep(): ReadonlyMap<string, Item> {
    return keep(this, "itemsByStep", new Map(this.nested.map((item) => [item.step, item])));
  }

  override get isUnchanged(): boolean {
    const other = this.counterpart;
    if (!other || this.isValue !== other.isValue || this.isExportAssignment !== other.isExportAssignment) return false;
    const home = ({ symbol, version }: Item): string =>
      `${symbol.flags & ~SymbolFlags.Transient} ${symbol.declarations.map(({ path }) => version.loaded.files.at(path)?.name)}`;
    const isModule = this.symbol.name.startsWith('"');
    const { changes } = this.version.shared;
    return (
      (isModule || this.symbol.name === other.symbol.name) &&
      home(this) === home(other) &&
      [this, other].every(({ version, symbol, name }) => changes.isSkipped(version, symbol, name)) &&
      this.#visibleExtensions === other.#visibleExtensions
    );
  }

  /** Which of the declarations that add to it are loaded. */
  get #visibleExtensions(): string {
    const { extensions } = this.version;
    if (extensions.all.length === 0) return "";
    return extensions
      .around(this.symbol)
      .flatMap((each) => (each && this.entryPoint.extensions.includes(each) ? each.file.name : []))
      .join();
  }

  override get twinKey(): string {
    const sides = [this, this.counterpart].map(
      (item) => item && `${item.identity} ${item.isValue} ${item.isNamespace} ${item.scope} ${item.#visibleExtensions}`,
    );
    return `${sides.join(" ")} ${this.isUnchanged}`;
  }
}
