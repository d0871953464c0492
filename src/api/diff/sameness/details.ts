// What can be told of one type without comparing its operands.
import { CheckFlags, type NodeHandle, SymbolFlags, type TsSymbol, type Type } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { identityOf, keyOfHandle } from "../../program/nodes.js";
import type { Question } from "../../types/answers.js";
import { askMappedGeneric } from "../../types/mapped-generic.js";
import { askMemberList, type MemberList } from "../../types/member-list.js";
import { canonicalName, isOpaque, type TypeName } from "../../types/type-names.js";
import { MAX_NESTED_LISTS, type TypeNode } from "../../types/type-node.js";
import type { Version } from "../../types/version.js";
import type { Pair } from "./pair-graph.js";

/** A type that writes out one declaration more often counts as different, which only costs a closer look. */
const MAX_UNFOLDINGS = 3;
/** So do the further instances of a generic with this many members. */
const WIDE = { members: 100, instances: 16 };

const readInstances = new WeakMap<MemberList, Set<Type>>();

/** What is computed from `this` shows only in a type that has the member, where `this` is that type. */
export function isThis(type: Type): boolean {
  return type.isTypeParameter() && type.isThisType === true;
}

/** A member that a mapped type or an intersection has made. */
export const DERIVED: number = CheckFlags.Mapped | CheckFlags.Synthetic;

export function haveSameFlags(a: TsSymbol, b: TsSymbol): boolean {
  return (
    a.declarations.length === b.declarations.length &&
    !((a.flags ^ b.flags) & ~SymbolFlags.Transient) &&
    !((a.checkFlags ^ b.checkFlags) & (DERIVED | CheckFlags.Readonly))
  );
}

/** Undefined for an internal name, which says nothing. */
export function labelOf(version: Version, name: TypeName | undefined): string | undefined {
  return name && isOpaque(version, name)
    ? `${name.meaning} ${canonicalName(version, name.symbol, name.meaning)}`
    : undefined;
}

/** The instances of a mapped generic multiply by the number of its methods at each level, so one repeat is enough. */
export function* unfoldsWithoutEnd(version: Version, pair: Pair, type: Type, written: NodeHandle): Question<boolean> {
  const generic = yield* askMappedGeneric(version, type);
  pair.unfolds = `${keyOfHandle(written)} ${generic ? identityOf(generic) : ""}`;
  return countAbove(pair) >= (generic ? 1 : MAX_UNFOLDINGS);
}

/** Each of a builder's 800 methods may give another instance with 800 methods. */
export function* isReadTooOften(version: Version, type: Type): Question<boolean> {
  const list = yield* askMemberList(version, type);
  if (!list || list.length < WIDE.members) return false;
  const instances = remember(readInstances, list, () => new Set());
  return !instances.has(type) && (instances.size >= WIDE.instances || !instances.add(type));
}

/** Counts objects between the lists too, which only costs a closer look. */
export function nestsWithoutEnd(pair: Pair): boolean {
  pair.unfolds = "list";
  return countAbove(pair) >= MAX_NESTED_LISTS;
}

function countAbove({ above, unfolds }: Pair): number {
  let count = 0;
  for (let outer = above; outer; outer = outer.above) if (outer.unfolds === unfolds) count++;
  return count;
}

/** All that a node says besides its operands. */
export function detailsOf(node: TypeNode): string {
  switch (node.kind) {
    case "keyword":
      return node.text;
    case "array":
      return `${node.readonly}`;
    case "tuple":
      return `${node.readonly} ${node.flags}`;
    case "template":
      return JSON.stringify(node.texts);
    case "stringMapping":
      return node.name;
    case "substitution":
      return `${node.isNoInfer}`;
    case "mapped":
      return `${node.optional} ${node.readonly} ${!node.renamed} ${node.hidesSource}`;
    default:
      return "";
  }
}

export function bindersOf(node: TypeNode): readonly Type[] {
  return node.kind === "conditional" ? node.inferred : node.kind === "mapped" ? [node.parameter] : [];
}
