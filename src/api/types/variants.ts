import { all, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { quote } from "../program/syntax.js";
import type { Question } from "./answers.js";
import type { Version } from "./version.js";

/** What `typeof` and `Array.isArray` can tell apart. */
export type Sort = "primitive" | "list" | "function" | "object";

/** A property whose literal tells one object of a union from all the others. */
export interface Discriminator {
  name: string;
  /** As source text. An enum member counts by its value. */
  literal: string;
}

/** One variant of a union, beside the rest. */
export interface Variant {
  sort: Sort;
  /** The union's other members, without `null` and `undefined`. */
  others: readonly Type[];
  /** Those of the same sort. */
  rivals: readonly Type[];
  isNullable: boolean;
}

const cachesOf = lazy((_: Version) => ({
  sorts: new Map<Type, Sort>(),
  literals: new Map<Type, Map<string, string>>(),
  readied: new Set<Type>(),
  variants: new Map<string, Variant>(),
  discriminators: new Map<Variant, Discriminator | undefined>(),
}));

export function variantOf(version: Version, union: Type, variant: Type): Variant {
  return remember(cachesOf(version).variants, `${union.id} ${variant.id}`, () => readVariant(version, union, variant));
}

function readVariant(version: Version, union: Type, variant: Type): Variant {
  const members = union.isUnionType() ? union.getTypes() : [union];
  const own = new Set(variant.isUnionType() ? variant.getTypes() : [variant]);
  const others = members.filter((each) => !own.has(each) && !(each.flags & (TypeFlags.Nullable | TypeFlags.Void)));
  if (others.length > 1) readySorts(version, members);
  const sort = sortOf(version, variant);
  const rivals = others.filter((each) => sortOf(version, each) === sort);
  return { sort, others, rivals, isNullable: others.length + own.size < members.length };
}

export function discriminatorOf(version: Version, union: Type, variant: Type): Discriminator | undefined {
  const beside = variantOf(version, union, variant);
  if (beside.sort !== "object" || beside.rivals.length === 0) return undefined;
  return remember(cachesOf(version).discriminators, beside, () => literalApartFrom(version, variant, beside.rivals));
}

function literalApartFrom(version: Version, variant: Type, rivals: readonly Type[]): Discriminator | undefined {
  const { literals } = cachesOf(version);
  const unread = [variant, ...rivals].filter((each) => !literals.has(each));
  version.compiler.batch(unread.map((each) => askLiterals(version, each)));
  const literalsOf = (type: Type): Map<string, string> => literals.get(type) ?? new Map();
  for (const [name, literal] of literalsOf(variant)) {
    if (rivals.every((rival) => (literalsOf(rival).get(name) ?? literal) !== literal)) return { name, literal };
  }
  return undefined;
}

/** Such as `kind="circle"`. Empty if no literal tells the variant from the union's other objects. */
export function discriminantOf(version: Version, union: Type, variant: Type): string {
  const found = discriminatorOf(version, union, variant);
  if (!found) return "";
  const property = version.types.structureOf(variant).properties.find(({ symbol }) => symbol.name === found.name);
  // An enum's member stays the same variant when its value shifts.
  const isMember = property && property.type.flags & TypeFlags.EnumLiteral;
  return `${found.name}=${isMember ? property.type.getSymbol()?.name : found.literal}`;
}

export function sortOf(version: Version, type: Type): Sort {
  return remember(cachesOf(version).sorts, type, () => {
    if (isPrimitive(type)) return "primitive";
    if (type.isTupleType() || version.types.elementOf(type)) return "list";
    return type.getCallSignatures().length + type.getConstructSignatures().length > 0 ? "function" : "object";
  });
}

function isPrimitive(type: Type): boolean {
  return (type.isIntersectionType() ? type.getTypes() : [type]).some(({ flags }) => flags & TypeFlags.Primitive);
}

/** Asks at once what `sortOf` would ask of each. */
export function readySorts(version: Version, types: readonly Type[]): void {
  const { readied } = cachesOf(version);
  const unread = types.filter((each) => !(each.flags & TypeFlags.Primitive) && !readied.has(each) && readied.add(each));
  function* ready(type: Type): Question<unknown> {
    const node = yield* version.types.askNodeOf(type);
    if (node.kind !== "object" && node.kind !== "intersection") return undefined;
    return yield* all(type.getCallSignatures.gen(), type.getConstructSignatures.gen());
  }
  if (unread.length > 1) version.compiler.batch(unread.map(ready));
}

/** Notes the properties whose type is one literal, by name. */
function* askLiterals(version: Version, type: Type): Question<void> {
  const { properties } = yield* version.types.askStructureOf(type);
  const required = properties.filter((each) => !each.isMethod && !each.optional && each.key.kind === "name");
  const types = yield* version.types.askTypesOf(required.map(({ symbol }) => symbol));
  const pairs = types.flatMap((each, index): [string, string][] => {
    if (!each.isLiteralType() || typeof each.value === "bigint") return [];
    const literal = typeof each.value === "string" ? quote(each.value) : String(each.value);
    return [[required[index]?.symbol.name ?? "", literal]];
  });
  cachesOf(version).literals.set(type, new Map(pairs.sort(([a], [b]) => (a < b ? -1 : 1))));
}
