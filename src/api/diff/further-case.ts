import { type Type, TypeFlags } from "../../compiler/typescript.js";
import type { PropertyFacts } from "../types/property-facts.js";
import { sortOf } from "../types/variants.js";
import type { Version } from "../types/version.js";

/** The members of a union, or the elements of a list, that were there before. */
export interface Cases {
  version: Version;
  types: readonly Type[];
}

/**
 * Whether code that handles the old cases alike also handles this one: it is a literal of their primitive, or an object
 * with every member that all their objects have, unless it is optional in each. With `isTagged`, a literal in one of those must also serve as a tag.
 */
export function isFurtherCase(version: Version, type: Type, old: Cases, { isTagged = false } = {}): boolean {
  const sort = sortOf(version, type);
  if (sort === "primitive") {
    // A flag that was always `true` picks a variant, or rules out a failure.
    const kind = isTagged && type.flags & TypeFlags.BooleanLiteral ? undefined : literalKindOf(type);
    return kind !== undefined && old.types.some((each) => literalKindOf(each) === kind);
  }
  const isStructured = ({ flags }: Type): boolean => (flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0;
  const peers = old.types.filter((each) => isStructured(each) && sortOf(old.version, each) === sort);
  if (peers.length === 0 || !isStructured(type)) return false;
  if (sort !== "object") return !isTagged;

  const [own, all] = [membersOf(version, type), membersOfAll(old.version, peers)];
  if (!keepsCommonMembers(own, all)) return false;
  if (!isTagged) return true;
  return [...(all[0]?.keys() ?? [])].some((name) => {
    const [tags, theirs] = [tagsOf(own.get(name)), all.map((members) => tagsOf(members.get(name)))];
    if (!tags || theirs.includes(undefined)) return false;
    // Code that has tested for a tag which was taken already gets this variant as well.
    const rivalsFor = (tag: unknown): Members[] => all.filter((_, index) => theirs[index]?.includes(tag));
    return tags.map(rivalsFor).every((rivals) => rivals.length < all.length && keepsCommonMembers(own, rivals));
  });
}

function keepsCommonMembers(own: Members, all: readonly Members[]): boolean {
  return [...(all[0]?.keys() ?? [])].every((name) => {
    const theirs = all.flatMap((members) => members.get(name) ?? []);
    if (theirs.length < all.length || theirs.every(({ optional }) => optional)) return true;
    const member = own.get(name);
    if (!member) return false;
    // Where `variant.id` was a string whatever the variant, it must not now be `undefined` or a number.
    const kinds = new Set(theirs.flatMap(({ type }) => casesOf(type).map(kindOf))).add("never");
    return kinds.has("any") || casesOf(member.type).every((each) => kinds.has(kindOf(each)));
  });
}

type Members = ReadonlyMap<string, PropertyFacts>;

const knownMembers = new WeakMap<Type, Members>();

function membersOf(version: Version, type: Type): Members {
  const members =
    knownMembers.get(type) ?? new Map(version.types.structureOf(type).properties.map((each) => [each.key.text, each]));
  knownMembers.set(type, members);
  return members;
}

function membersOfAll(version: Version, types: readonly Type[]): Members[] {
  const unread = types.filter((each) => !knownMembers.has(each));
  if (unread.length > 1) version.compiler.batch(unread.map((each) => version.types.askStructureOf(each)));
  return types.map((each) => membersOf(version, each));
}

function casesOf(type: Type): readonly Type[] {
  return type.isUnionType() ? type.getTypes() : [type];
}

/** An enum's members are of a kind of their own. */
function literalKindOf(type: Type): string | undefined {
  if (!type.isLiteralType()) return undefined;
  return `${typeof type.value} ${type.flags & TypeFlags.EnumLiteral ? type.getSymbol()?.getParent()?.name : ""}`;
}

function kindOf({ flags }: Type): string {
  if (flags & TypeFlags.AnyOrUnknown) return "any";
  if (flags & TypeFlags.Never) return "never";
  if (flags & TypeFlags.StringLike) return "string";
  if (flags & TypeFlags.NumberLike) return "number";
  if (flags & TypeFlags.BooleanLike) return "boolean";
  return flags & TypeFlags.Primitive ? `primitive ${flags}` : "object";
}

/** The literals that a member may be. Undefined if it may be anything else. */
function tagsOf(member: PropertyFacts | undefined): unknown[] | undefined {
  const cases = member ? casesOf(member.type).filter(({ flags }) => !(flags & TypeFlags.Nullable)) : [];
  const values = cases.flatMap((each) => (each.isLiteralType() ? [each.value] : []));
  return values.length > 0 && values.length === cases.length ? values : undefined;
}
