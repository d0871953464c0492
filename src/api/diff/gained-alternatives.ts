import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import type { Typed } from "../model/place.js";
import { typeOf } from "../model/typed.js";
import { literalText } from "../program/literal-text.js";
import { casesOf } from "../types/cases.js";
import { MAX_NESTED_LISTS } from "../types/type-node.js";
import { discriminatorOf } from "../types/variants.js";
import type { Version } from "../types/version.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { retypingOf } from "./retyping.js";

/** A literal, or an object type of the package. */
export interface Alternative {
  /** The literal, the type's name, or failing that its tag. */
  name: string;
  /** The literal that tells it from the other variants. */
  tag: string | undefined;
}

/** For a baseline's place whose written union, or a list or a promise of one, has gained alternatives and lost none. */
export const gainedAlternativesOf = lazy((place: Typed): { kept: Alternative[]; gained: Alternative[] } | undefined => {
  const other = counterpartOf(place);
  if (!other || !retypingOf(place)?.[1].includes("|")) return undefined;
  const [before, after] = [unionIn(place), unionIn(other)];
  if (before.wrapping !== after.wrapping || before.members.length >= after.members.length) return undefined;
  const [old, next] = [alternativesOf(place.version, before), alternativesOf(other.version, after)];
  if (!old || !next) return undefined;
  const names = new Set(old.map(({ name }) => name));
  const [kept, gained] = [next.filter(({ name }) => names.has(name)), next.filter(({ name }) => !names.has(name))];
  return kept.length === old.length && kept.length > 0 ? { kept, gained } : undefined;
});

interface Union {
  type: Type;
  /** Without `null` and `undefined`. */
  members: readonly Type[];
  /** The lists and promises around it, and where `null` or `undefined` may stand. */
  wrapping: string;
}

function unionIn(place: Typed): Union {
  const { types } = place.version;
  let wrapping = "";
  const seen = new Set<Type>();
  for (let type = typeOf(place); ; ) {
    seen.add(type);
    const all = casesOf(type);
    const members = all.filter(({ flags }) => !(flags & TypeFlags.Nullable));
    wrapping += all.map(({ flags }) => flags & TypeFlags.Nullable || "").join("");
    const only = members.length === 1 ? members[0] : undefined;
    const isPromise = only !== undefined && types.isPromise(only);
    const inner = only && (isPromise ? types.argumentsOf(only)[0] : types.elementOf(only));
    if (!inner || seen.has(inner) || seen.size > MAX_NESTED_LISTS) return { type, members, wrapping };
    wrapping += isPromise ? " promise " : " list ";
    type = inner;
  }
}

/** Undefined if any is something else, such as `number` or `Date`. */
function alternativesOf(version: Version, { type: union, members }: Union): Alternative[] | undefined {
  version.types.ready(members);
  const alternatives = members.flatMap((type): Alternative | [] => {
    if (type.flags & TypeFlags.BooleanLiteral) return [];
    if (type.isLiteralType()) return { name: literalText(type.value), tag: undefined };
    const declared = version.types.namesOf(type).at(-1)?.symbol;
    const tag = type.flags & TypeFlags.Primitive ? undefined : discriminatorOf(version, union, type)?.literal;
    const name = declared && version.fileOf(declared) ? declared.name : tag;
    return name === undefined ? [] : { name, tag };
  });
  return new Set(alternatives.map(({ name }) => name)).size === members.length ? alternatives : undefined;
}
