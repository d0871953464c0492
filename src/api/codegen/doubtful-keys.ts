// A computed type or a default has no members to compare, and stays assignable when it loses an optional one. These are the keys to try.
import { lazy } from "../../remember.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import type { Typed, TypeParameter } from "../model/place.js";
import { typeParametersAround } from "../model/type-parameters.js";
import { OWN_KEY } from "../types/instances/entries.js";
import { type KeyMention, type KeyPath, type KeySearch, searchKeys } from "./key-search.js";

export interface DoubtfulKeys {
  paths: KeyPath[];
  /** The type parameters that keys are made from. */
  keyed: TypeParameter[];
  /** The members that their arguments need, for the baseline to have all those keys. */
  given: string[];
}

/** Those that the baseline's type mentions more often, and those that the other may newly leave out, as with `Omit`. */
export const doubtfulKeysOf = lazy((place: Typed | TypeParameter): DoubtfulKeys => {
  const other = counterpartOf(place);
  const before = other && searchKeys(place);
  if (!other || !before || !(before.isComputed || place.kind === "TypeParameter"))
    return { paths: [], keyed: [], given: [] };
  const after = searchKeys(other);
  const [lost, leftOut] = [surplusOf(before, after), surplusOf(after, before).filter(({ isTested }) => isTested)];
  const paths = new Map([...lost, ...leftOut].map((each) => [textOf(each), each]));
  // The members of an exported or foreign type that both versions mention are judged there.
  const owners = new Set(after.mentions.flatMap(({ owner }) => owner ?? []));
  for (const each of lost) if (each.hasPlace || (each.owner && owners.has(each.owner))) paths.delete(textOf(each));
  for (const each of [...before.mentions, ...leftOut])
    if (each.isHidden || each.name.startsWith("_")) paths.delete(textOf(each));
  // A type that takes a key of its argument for itself has only grown.
  const members = new Set(
    [before, after].flatMap(({ mentions }) => mentions.filter(({ isMember }) => isMember).map(textOf)),
  );
  return {
    paths: [...paths.values()],
    keyed: typeParametersAround(place).filter(({ type }) => before.keyed.has(type.getSymbol())),
    given: [...new Set([OWN_KEY, ...leftOut.filter((each) => !members.has(textOf(each))).map(({ name }) => name)])],
  };
});

function textOf({ way, name }: KeyPath): string {
  return JSON.stringify([way, name]);
}

function surplusOf(own: KeySearch, other: KeySearch): KeyMention[] {
  const counts = new Map<string, number>();
  const count = (each: KeyMention, step: number): number => {
    const key = `${textOf(each)} ${each.isMember} ${each.isTested}`;
    const total = (counts.get(key) ?? 0) + step;
    counts.set(key, total);
    return total;
  };
  for (const each of other.mentions) count(each, 1);
  return own.mentions.filter((each) => count(each, -1) < 0);
}
