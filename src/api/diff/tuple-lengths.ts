// Changes to the length of a place's tuple, or of the tuple that it has for some key.
import { ElementFlags } from "../../compiler/typescript.js";
import { choosingAt } from "../model/instance-shapes.js";
import type { Typed } from "../model/place.js";
import { unionMembersOf } from "../model/typed.js";
import type { Given } from "../types/instances/given.js";
import { instance } from "../types/instances/instance.js";
import { membersPicked } from "../types/instances/lookups.js";
import { isArgumentList } from "../usage/argument-list.js";
import { counterpartOf } from "./pairing/counterpart.js";

interface Tuple {
  given: readonly Given[];
  flags: readonly ElementFlags[];
}

/** Whether it is a listener's list of arguments, and longer in the other version. */
export function gainsArguments(place: Typed): boolean {
  return isArgumentList(place) && pairsAt(place).some(([own, other]) => other.flags.length > own.flags.length);
}

/** An element that the other version lacks, and the type arguments under which it does. */
export function lostElementOf(place: Typed): { index: number; given: readonly Given[] } | undefined {
  const isShorter = ([own, { flags }]: [Tuple, Tuple]): boolean =>
    flags.length < own.flags.length && flags.every((each) => !(each & ElementFlags.Variable));
  const [own, other] = pairsAt(place).find(isShorter) ?? [];
  return own && other && { index: other.flags.length, given: own.given };
}

function pairsAt(place: Typed): [own: Tuple, other: Tuple][] {
  const [own, other] = [tuplesAt(place), counterpartOf(place)];
  const theirs = other && own.size > 0 ? tuplesAt(other) : undefined;
  return [...own].flatMap(([label, tuple]) => (theirs?.has(label) ? [[tuple, theirs.get(label) as Tuple]] : []));
}

function tuplesAt(place: Typed): Map<string, Tuple> {
  const [only, second] = unionMembersOf(place);
  if (!only || second) return new Map();
  const all = only.isIndexedAccessType() ? membersPicked(place.version, only, choosingAt(place)) : [instance(only)];
  return new Map(
    all.flatMap(({ label, type, given }) =>
      type.isTupleType() ? [[label, { given, flags: type.getTarget().elementFlags }]] : [],
    ),
  );
}
