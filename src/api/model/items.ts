import { ModifierFlags, SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { isRelative } from "../program/code-text.js";
import type { Export } from "../program/export-table.js";
import type { Extension } from "../program/extensions.js";
import { declarationsOf, hasModifier, isSame, type SyntaxNode } from "../program/nodes.js";
import { contributes, entryPointsOf, hasTypes, otherConditionOf, sees, typesFormatOf } from "./entry-points.js";
import { type EntryPoint, type EnumMember, entryOf, type Item, newPlace } from "./place.js";

/** A name with several meanings is of the first kind here that it has. */
const KINDS = [
  ["Class", SymbolFlags.Class],
  ["Enum", SymbolFlags.Enum],
  ["Function", SymbolFlags.Function],
  ["Variable", SymbolFlags.Variable | SymbolFlags.Alias | SymbolFlags.ClassMember | SymbolFlags.EnumMember],
  ["Interface", SymbolFlags.Interface],
  ["TypeAlias", SymbolFlags.TypeAlias],
] as const;

/** The items directly in an entry point or a namespace. */
export const itemsIn = lazy((holder: EntryPoint | Item): Item[] =>
  holder.kind === "Item" ? nestedItems(holder) : topItems(holder),
);

export const itemsByKey = lazy(
  (holder: EntryPoint | Item) => new Map(itemsIn(holder).map((item) => [itemKeyOf(item), item])),
);

/** Tells it from the items beside it. */
export function itemKeyOf({ extension, name, parent }: Item): string {
  if (!extension || parent.kind === "Item") return name;
  const target = extension.name?.text ?? "";
  return `${extension.kind}${extension.kind === "augmentation" && !isRelative(target) ? ` ${target}` : ""} ${name}`;
}

function newItem(parent: EntryPoint | Item, each: Export, extension?: Extension): Item {
  const outer = parent.kind === "Item" ? parent : undefined;
  return newPlace("Item", parent, {
    itemKind: KINDS.find(([, flags]) => each.symbol.flags & flags)?.[0] ?? "Namespace",
    name: each.name,
    symbol: each.symbol,
    exported: each.exported,
    isValue: each.isValue && (outer?.isValue ?? true),
    isExportAssignment: each.isAssignment && !outer,
    extension: extension ?? outer?.extension,
  });
}

function topItems(entry: EntryPoint): Item[] {
  const { exports, loaded } = entry.version;
  // An ES module has no `export =`: the compiler reads its names, and gives it no default.
  const losesAssignment =
    entry.resolved.condition === "import" && typesFormatOf(entry) === "module" && loaded.options.module === "nodenext";
  const exported = (entry.module ? exports.of(entry.module) : [])
    .filter(({ symbol, isAssignment }) => sees(entry, symbol) && !(isAssignment && losesAssignment))
    .map((each) => newItem(entry, each));
  const added = (entry.ambient ? [] : entry.extensions)
    .filter(({ kind }) => kind !== "ambient")
    .flatMap((extension) => exports.addedBy(extension).map((each) => newItem(entry, each, extension)));
  return [...exported, ...new Map(added.map((item) => [itemKeyOf(item), item])).values()];
}

/** A namespace that is already on the path is not opened again. */
function nestedItems(item: Item): Item[] {
  if (!isNamespace(item)) return [];
  const entry = entryOf(item);
  for (let outer = item.parent; outer.kind === "Item"; outer = outer.parent) {
    if (isSame(outer.symbol, item.symbol)) return [];
  }
  if (entry.module && isSame(entry.module, item.symbol)) return [];
  return item.version.exports
    .of(item.symbol)
    .filter(({ symbol }) => (item.extension ? contributes(entry, symbol) : sees(entry, symbol)))
    .map((each) => newItem(item, each));
}

export const enumMembersOf = lazy((item: Item): EnumMember[] =>
  (item.itemKind === "Enum" ? [...item.symbol.getExports().values()] : [])
    .filter(({ flags }) => flags & SymbolFlags.EnumMember)
    .map((symbol) => newPlace("EnumMember", item, { symbol })),
);

export function scopeOf({ extension }: Item): string {
  return extension?.kind ?? "module";
}

export function isType({ symbol }: Item): boolean {
  return (symbol.flags & (SymbolFlags.Type | SymbolFlags.Alias)) !== 0;
}

/** The members of a module's `export =` are the module's own items. */
export function isNamespace({ symbol, isExportAssignment }: Item): boolean {
  return (symbol.flags & SymbolFlags.Module) !== 0 && !isExportAssignment;
}

/** As `Options` in `export = create; export type { Options }`, which is no member of `create`. */
export function isBesideAssignment({ parent, name, extension, isExportAssignment, version }: Item): boolean {
  const module = parent.kind === "EntryPoint" && !extension && !isExportAssignment ? parent.module : undefined;
  if (!module || !version.exports.named(module, "default")?.isAssignment) return false;
  return module.getExports().has(name as never);
}

/** False for a re-export that leads nowhere. */
export function isResolved({ symbol }: Item): boolean {
  return !(symbol.flags & SymbolFlags.Alias);
}

export function isInterface({ symbol }: Item): boolean {
  return (symbol.flags & SymbolFlags.Interface) !== 0;
}

export function isAbstractClass(item: Item): boolean {
  return item.itemKind === "Class" && itemNodesOf(item).some((node) => hasModifier(node, ModifierFlags.Abstract));
}

export function isConst(item: Item): boolean {
  if (item.itemKind === "Enum") return (item.symbol.flags & SymbolFlags.ConstEnum) !== 0;
  return itemNodesOf(item).some(
    ({ kind, parent }) => kind === SyntaxKind.VariableDeclaration && parent.getText().startsWith("const"),
  );
}

/** The package's own declarations come first. A whole file is none. */
export const itemNodesOf = lazy(({ version, symbol, extension }: Item): SyntaxNode[] => {
  const { files } = version.loaded;
  const nodes = symbol.declarations
    .filter(({ kind, path }) => kind !== SyntaxKind.SourceFile && files.at(path))
    .map((handle) => handle.resolve() as SyntaxNode);
  const isMine = (node: SyntaxNode): boolean =>
    extension
      ? node.getSourceFile() === extension.file.tree
      : files.at(node.getSourceFile().fileName)?.dependency === null;
  return [...nodes.filter(isMine), ...nodes.filter((node) => !isMine(node))];
});

/** The re-exports and renamings between the entry point and the declaration, outermost first. */
export const aliasNodesOf = lazy(({ version, exported }: Item): SyntaxNode[] => {
  const seen = new Set<TsSymbol>();
  for (let alias: TsSymbol | undefined = exported; alias && alias.flags & SymbolFlags.Alias && !seen.has(alias); ) {
    seen.add(alias);
    alias = version.exports.mayPassTaggedReexport(alias) ? version.exports.nextAfter(alias) : undefined;
  }
  return [...seen].flatMap(declarationsOf);
});

/**
 * An ES module that imports CommonJS gets the whole module as the default, so that `export default` lies one level
 * down.
 */
export function isBelowDefault(item: Item): boolean {
  if (item.name !== "default" || item.isExportAssignment) return false;
  const entry = entryOf(item);
  const isInterop = entry.resolved.condition === "import" && typesFormatOf(entry) === "commonjs";
  return isInterop && item.version.loaded.options.module === "nodenext";
}

/** Users reach it with `require`, and it is judged there. */
export function isHiddenByInterop(item: Item): boolean {
  if (item.parent.kind === "Item") return isHiddenByInterop(item.parent);
  const other = isBelowDefault(item) && otherConditionOf(item.parent);
  return other ? hasTypes(other) : false;
}

/** What users import to reach an item that an augmentation adds. Undefined if they cannot. */
export const augmentedSpecifierOf: (item: Item) => string | undefined = lazy((item: Item) => {
  const { parent, name, symbol, version } = item;
  if (parent.kind === "Item") return augmentedSpecifierOf(parent);
  const specifier = item.extension?.name?.text ?? "";
  if (!isRelative(specifier)) return specifier;
  const exportsIt = ({ module, resolved }: EntryPoint): boolean => {
    const found = resolved.condition === parent.resolved.condition && module && version.exports.named(module, name);
    return found ? isSame(found.symbol, symbol) : false;
  };
  return entryPointsOf(parent.parent).find(exportsIt)?.resolved.specifier;
});

export function isImportable(item: Item): boolean {
  return item.extension?.kind !== "augmentation" || augmentedSpecifierOf(item) !== undefined;
}

/** The members that a global or an augmentation adds to an interface. */
export function contributionsOf(item: Item): string[] {
  if (!item.extension || !isInterface(item)) return [];
  const { types } = item.version;
  return types
    .structureOf(types.declaredType(item.symbol))
    .properties.filter(({ symbol, key }) => key.kind === "name" && contributes(entryOf(item), symbol))
    .map(({ symbol }) => symbol.name);
}
