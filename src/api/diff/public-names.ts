import type { TsSymbol } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { entryPointsOf } from "../model/entry-points.js";
import { isHiddenByInterop, isImportable, isNamespace, isType, itemsIn } from "../model/items.js";
import { conditionOf, pathOf, specifierOf } from "../model/names.js";
import { type EntryPoint, entryOf, type Item } from "../model/place.js";
import { isPublicApi } from "../model/public-api.js";
import type { Meaning } from "../program/exported-names.js";
import type { Version } from "../types/version.js";
import { aliasTargets } from "./alias-targets.js";
import { isJudgedElsewhere } from "./judged-elsewhere.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { entryTwinKeyOf } from "./twins.js";
import type { Versions } from "./versions.js";

/** By a symbol's identity, the ways to import it that both versions have, the shortest first. */
const sharedItemsOf = lazy((_: Version) => ({ type: new Map<string, Item[]>(), value: new Map<string, Item[]>() }));

const MEANINGS: readonly Meaning[] = ["type", "value"];

const hasMeaning = (item: Item, meaning: Meaning): boolean => (meaning === "type" ? isType(item) : item.isValue);

/**
 * Fills in each version's exported names. What both versions export at one path gets a name, which is the same in both.
 * A namespace is opened once for an entry point's condition, however many paths lead to it, and not at all where it
 * is a copy of one that was.
 */
export function nameExports({ baseline, current }: Versions): void {
  /** For each path, the other version's declarations that it leads to. Two that have become copies of one share its name. */
  const uses = new Map<string, string[]>();
  function add(item: Item): void {
    const { symbol, version } = item;
    const meanings = MEANINGS.filter((meaning) => hasMeaning(item, meaning));
    version.names.addExport(symbol, meanings);
    const other = counterpartOf(item);
    for (const meaning of meanings) {
      if (!other || !hasMeaning(other, meaning)) continue;
      if (remember(sharedItemsOf(version)[meaning], version.names.identityOf(symbol), () => []).push(item) > 1)
        continue;
      const fresh = (): string => {
        const known = remember(uses, `${meaning} ${pathOf(item)}`, () => []);
        const identity = `${other.version.side} ${other.version.names.identityOf(other.symbol)}`;
        const count = known.indexOf(identity) + 1 || known.push(identity);
        return `pkg.${pathOf(item)}${count === 1 ? "" : `~${count}`}`;
      };
      const name =
        other.version.names.nameOf(other.symbol, meaning) ?? version.names.nameOf(symbol, meaning) ?? fresh();
      version.names.addName(symbol, meaning, name);
    }
  }

  const seen = new Set<string>();
  const isFirst = (place: EntryPoint | Item, symbol: TsSymbol | undefined, key: string): boolean => {
    const [any, own] = [`${place.version.side} ${key}`, `${place.version.side} ${key} ${conditionOf(place)}`];
    const isSeen = seen.has(symbol && place.version.isCopy(symbol) ? any : own);
    seen.add(any).add(own);
    return !isSeen;
  };
  const identityOf = ({ version, symbol }: Item): string => version.names.identityOf(symbol);
  let holders: (EntryPoint | Item)[] = [baseline, current]
    .flatMap((pkg) => entryPointsOf(pkg))
    .filter((entry) => isFirst(entry, entry.module, entryTwinKeyOf(entry)));
  while (holders.length > 0) {
    const modulesIn = (version: Version): TsSymbol[] =>
      holders
        .filter((holder) => holder.version === version)
        .flatMap((holder) => (holder.kind === "Item" ? holder.symbol : (holder.module ?? [])));
    baseline.version.compiler.batch(
      [baseline, current].map(({ version }) => version.exports.askTables(modulesIn(version))),
    );
    // What augments a file that users cannot import is judged where it is used.
    const items = holders.flatMap((holder) => itemsIn(holder));
    for (const item of items) if (isImportable(item)) add(item);
    const namespaces = items.filter((item) => {
      const other = isNamespace(item) ? counterpartOf(item) : undefined;
      return other !== undefined && isFirst(item, item.symbol, `${identityOf(item)} ${other && identityOf(other)}`);
    });
    holders = namespaces;
  }
  nameAliased(baseline.version, current.version);
}

/** `export type Name = Internal` exports that declaration, which would otherwise be judged anew at each use. */
function nameAliased(baseline: Version, current: Version): void {
  const aliases = [...sharedItemsOf(baseline).type.values()].flatMap(
    (items) => items.find((item) => item.itemKind === "TypeAlias" && !isJudgedElsewhere(item)) ?? [],
  );
  const isFree = (version: Version, target: TsSymbol | undefined): target is TsSymbol =>
    target !== undefined && version.fileOf(target)?.dependency === null && version.originOf(target) === "internal";
  const symbolsOf = (items: readonly Item[]): TsSymbol[] => items.map(({ symbol }) => symbol);
  const oldTargets = aliasTargets(baseline, symbolsOf(aliases));
  const hopeful = aliases.flatMap((alias, index) => {
    const target = oldTargets[index];
    return isFree(baseline, target) ? { alias, target, other: counterpartOf(alias) as Item } : [];
  });
  const newTargets = aliasTargets(current, symbolsOf(hopeful.map(({ other }) => other)));
  for (const [index, { alias, target, other }] of hopeful.entries()) {
    const otherTarget = newTargets[index];
    if (!isFree(baseline, target) || !isFree(current, otherTarget) || !isPublicApi(alias)) continue;
    lendName(alias, target);
    lendName(other, otherTarget);
  }
}

function lendName({ version, symbol }: Item, target: TsSymbol): void {
  const { type: items } = sharedItemsOf(version);
  items.set(version.names.identityOf(target), items.get(version.names.identityOf(symbol)) ?? []);
  version.names.addAliasTarget(symbol, target);
}

/** The best way for code that uses `entry` to name a symbol that both versions export. */
export function sharedItemOf(entry: EntryPoint, symbol: TsSymbol, meaning: Meaning): Item | undefined {
  const usable = (sharedItemsOf(entry.version)[meaning].get(entry.version.names.identityOf(symbol)) ?? []).filter(
    (item) => !isHiddenByInterop(item),
  );
  return (
    usable.find((item) => entryOf(item) === entry) ??
    usable.find((item) => conditionOf(item) === entry.resolved.condition) ??
    usable[0]
  );
}

/** The specifier and path at which both versions export the same declaration, if that is not here. */
export function knownAsOf(item: Item): string | null {
  const known = sharedItemOf(entryOf(item), item.symbol, isType(item) ? "type" : "value");
  const address = (each: Item): string => `${specifierOf(each)} ${pathOf(each)}`;
  return known && address(known) !== address(item) ? address(known) : null;
}
