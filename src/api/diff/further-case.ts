import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { casesOf } from "../types/cases.js";
import type { PropertyFacts } from "../types/property-facts.js";
import { readySorts, sortOf } from "../types/variants.js";
import type { Version } from "../types/version.js";

/** The members of a union, or the elements of a list, that were there before. */
export interface Cases {
  version: Version;
  types: readonly Type[];
}

/**
 * Whether code that handles the old cases alike also handles this one: it is a literal of their primitive, or an object
 * with every member that all their objects have, unless it is optional in each. With `isTagged`, a literal in or
 * inside one of those must also serve as a tag.
 */
export function isFurtherCase(version: Version, type: Type, old: Cases, { isTagged = false } = {}): boolean {
  const sort = sortOf(version, type);
  if (sort === "primitive") {
    // A flag that was always `true` picks a variant, or rules out a failure.
    const kind = isTagged && type.flags & TypeFlags.BooleanLiteral ? undefined : literalKindOf(type);
    return kind !== undefined && old.types.some((each) => literalKindOf(each) === kind);
  }
  const isStructured = ({ flags }: Type): boolean => (flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0;
  readySorts(old.version, old.types);
  const peers = old.types.filter((each) => isStructured(each) && sortOf(old.version, each) === sort);
  if (peers.length === 0 || !isStructured(type)) return false;
  if (sort !== "object") return !isTagged;

  const [own, all] = [membersOf(version, type), membersOfAll(old.version, peers)];
  if (!keepsCommonMembers(own, all)) return false;
  return !isTagged || hasTag(own, all) || hasInnerTag(version, own, old.version, all, 1);
}

function hasTag(own: Members, all: readonly Members[], { mustTellOldApart = false } = {}): boolean {
  return [...(all[0]?.keys() ?? [])].some((name) => {
    const [tags, theirs] = [tagsOf(own.get(name)), all.map((members) => tagsOf(members.get(name)))];
    if (!tags || theirs.includes(undefined)) return false;
    if (mustTellOldApart && new Set(theirs.map(String)).size < 2) return false;
    // Code that has tested for a tag which was taken already gets this variant as well.
    const rivalsFor = (tag: unknown): Members[] => all.filter((_, index) => theirs[index]?.includes(tag));
    return tags.map(rivalsFor).every((rivals) => rivals.length < all.length && keepsCommonMembers(own, rivals));
  });
}

/** A tag that lies deeper is not looked for, and the variant is then no growth. */
const MAX_TAG_DEPTH = 2;

/** A tag in an object that all the variants hold, as in `node.meta.kind`. */
function hasInnerTag(version: Version, own: Members, old: Version, all: readonly Members[], depth: number): boolean {
  const objectIn = (holder: Version, member: PropertyFacts | undefined): Type | [] =>
    member && !member.optional && !member.isMethod && holder.types.isPlainObject(member.type) ? member.type : [];
  return [...own].some(([name, member]) => {
    const [inner] = [objectIn(version, member)].flat();
    const theirs = inner ? all.flatMap((members) => objectIn(old, members.get(name))) : [];
    if (!inner || theirs.length < all.length || new Set(theirs).size < 2) return false;
    const [innerOwn, innerAll] = [membersOf(version, inner), membersOfAll(old, theirs)];
    if (hasTag(innerOwn, innerAll, { mustTellOldApart: true })) return keepsCommonMembers(innerOwn, innerAll);
    return depth < MAX_TAG_DEPTH && hasInnerTag(version, innerOwn, old, innerAll, depth + 1);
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
  const all = types.map((each) => membersOf(version, each));
  const names = unread.length > 1 ? [...(all[0]?.keys() ?? [])] : [];
  const common = names.filter((name) => all.every((members) => members.has(name)));
  version.types.typesOf(all.flatMap((members) => common.flatMap((name) => members.get(name)?.symbol ?? [])));
  return all;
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

/** The literals that a member may be, or `null` if it is only that. Undefined if it may be anything else. */
function tagsOf(member: PropertyFacts | undefined): unknown[] | undefined {
  const cases = member ? casesOf(member.type).filter(({ flags }) => !(flags & TypeFlags.Nullable)) : [];
  if (member && cases.length === 0 && member.type.flags & TypeFlags.Null) return [null];
  const values = cases.flatMap((each) => (each.isLiteralType() ? [each.value] : []));
  return values.length > 0 && values.length === cases.length ? values : undefined;
}
