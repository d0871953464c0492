import type { TsSymbol } from "../compiler/typescript.js";
import { remember } from "../remember.js";
import { aliasTargets } from "./diff/alias-targets.js";
import type { EntryPoint } from "./places/entry-point.js";
import type { Item } from "./places/item.js";
import { identityOf, type SyntaxNode } from "./program/nodes.js";
import type { Version } from "./version.js";

type Meaning = "type" | "value";

interface Named {
  /** The same in both versions, and unique in each. */
  name: string;
  /** The ways to import it that both versions have, the shortest first. */
  items: Item[];
}

/** One version's, by a symbol's identity. */
interface Tables {
  named: Record<Meaning, Map<string, Named>>;
  exported: Record<Meaning, Map<string, Item>>;
  /** Under the identity that each of its declarations would give it. */
  declared: Map<string, TsSymbol>;
  /** The internal declaration that an alias gives its name to. */
  targets: Map<string, TsSymbol>;
}

function createTables(): Tables {
  return {
    named: { type: new Map(), value: new Map() },
    exported: { type: new Map(), value: new Map() },
    declared: new Map(),
    targets: new Map(),
  };
}

/** Which symbols the package exports, and which of them both versions export at one path. */
export class PublicNames {
  readonly #tables = { baseline: createTables(), current: createTables() };
  readonly #uses = new Map<string, number>();

  /** Each namespace is opened once for an entry point's condition, however many paths lead to it. */
  index(entries: readonly EntryPoint[]): void {
    const opened = new Set<string>();
    const distinct = new Map(
      entries.toReversed().map((entry) => [`${entry.version.side} ${entry.condition} ${entry.twinKey}`, entry]),
    );
    const firsts = new Set(distinct.values());
    let level = entries.filter((entry) => firsts.has(entry)).flatMap((entry) => entry.children as Item[]);
    while (level.length > 0) {
      const namespaces: Item[] = [];
      for (const item of level) {
        this.#add(item);
        const pair =
          item.isNamespace && `${item.version.side} ${item.condition} ${item.identity} ${item.counterpart?.identity}`;
        if (pair && !opened.has(pair)) namespaces.push(item);
        if (pair) opened.add(pair);
      }
      for (const version of new Set(namespaces.map((item) => item.version))) {
        version.exports.prefetch(namespaces.filter((item) => item.version === version).map((item) => item.symbol));
      }
      level = namespaces.flatMap((item) => item.nested);
    }
    this.#nameAliased();
  }

  /** What is judged at an exported type's place: itself, or the internal declaration that it names. */
  judgedAs(version: Version, symbol: TsSymbol): TsSymbol {
    return this.#tables[version.side].targets.get(identityOf(symbol)) ?? symbol;
  }

  nameOf(version: Version, symbol: TsSymbol, meaning: Meaning): string | undefined {
    return this.#tables[version.side].named[meaning].get(identityOf(symbol))?.name;
  }

  /** The best way for code that uses `entry` to name a symbol that both versions export. */
  itemOf(entry: EntryPoint, symbol: TsSymbol, meaning: Meaning): Item | undefined {
    const items = this.#tables[entry.version.side].named[meaning].get(identityOf(symbol))?.items ?? [];
    const usable = items.filter((item) => !item.isHiddenByInterop);
    return (
      usable.find((item) => item.entryPoint === entry) ??
      usable.find((item) => item.condition === entry.condition) ??
      usable[0]
    );
  }

  /** The first path at which this version exports a symbol, whatever the other version does. */
  exportOf(version: Version, symbol: TsSymbol, meaning: Meaning): Item | undefined {
    return this.#tables[version.side].exported[meaning].get(identityOf(symbol));
  }

  /** The exported symbol that a node declares, without asking the compiler. */
  symbolDeclaredBy(version: Version, node: SyntaxNode): TsSymbol | undefined {
    return this.#tables[version.side].declared.get(`${node.getSourceFile().path}:${node.index}`);
  }

  #add(item: Item): void {
    // What augments a file that users cannot import is judged where it is used.
    if (!item.isAccessible) return;
    const { identity, symbol, version } = item;
    const { named, exported, declared } = this.#tables[version.side];
    if (!declared.has(identity)) {
      for (const { path, index } of symbol.declarations) declared.set(`${path}:${index}`, symbol);
    }
    version.names.addExport(symbol, []);
    for (const meaning of ["type", "value"] as const) {
      const has = (each: Item): boolean => (meaning === "type" ? each.isType : each.isValue);
      if (!has(item)) continue;
      if (!exported[meaning].has(identity)) exported[meaning].set(identity, item);
      const other = item.counterpart;
      if (!other || !has(other)) continue;
      const name = (): string =>
        this.nameOf(other.version, other.symbol, meaning) ?? this.#freshName(item.path, meaning);
      remember(named[meaning], identity, () => ({ name: name(), items: [] })).items.push(item);
      version.names.addName(symbol, meaning, this.nameOf(version, symbol, meaning) as string);
    }
  }

  /** `export type Name = Internal` exports that declaration, which would otherwise be judged anew at each use. */
  #nameAliased(): void {
    const pairs = [...this.#tables.baseline.named.type.values()]
      .flatMap(({ items }) => items.find((item) => item.typeName === "TypeAlias" && !item.isJudgedElsewhere) ?? [])
      .map((item) => [item, item.counterpart as Item] as const);
    const targets = pairs[0]?.map(({ version }, side) =>
      aliasTargets(
        version,
        pairs.map((pair) => (pair[side] as Item).symbol),
      ),
    );
    for (const [index, pair] of pairs.entries()) {
      const sides = pair.map((item, side) => ({ item, target: targets?.[side]?.[index] }));
      const isFree = ({ item: { version }, target }: (typeof sides)[number]): boolean =>
        target !== undefined && version.fileOf(target)?.dependency === null && version.originOf(target) === "internal";
      if (!sides.every(isFree) || !pair[0].publicApi) continue;
      for (const { item, target } of sides) {
        const { named, targets: byAlias } = this.#tables[item.version.side];
        named.type.set(identityOf(target as TsSymbol), named.type.get(item.identity) as Named);
        item.version.names.addAliasTarget(item.symbol, target as TsSymbol);
        byAlias.set(item.identity, target as TsSymbol);
      }
    }
  }

  #freshName(path: string, meaning: Meaning): string {
    const count = (this.#uses.get(`${meaning} ${path}`) ?? 0) + 1;
    this.#uses.set(`${meaning} ${path}`, count);
    return count === 1 ? `pkg.${path}` : `pkg.${path}~${count}`;
  }
}
