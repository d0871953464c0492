import { TypeFlags } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { typeNodeOf } from "../model/declarations.js";
import { pathOf, specifierOf } from "../model/names.js";
import type { Shape } from "../model/place.js";
import { declarationOf, declaredAs, shapeNameOf, shapesAround, structureOf } from "../model/shapes.js";
import { isClosed } from "../program/is-closed.js";
import { identityOf, keyOfHandle } from "../program/nodes.js";
import { askMappedGeneric } from "../types/mapped-generic.js";
import { askMemberList } from "../types/member-list.js";
import type { PropertyFacts } from "../types/property-facts.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { standsFor } from "./twins.js";
import { versionsOf } from "./versions.js";

/** How many instances of generics that grow may lie on one path. Where that ends a path, the report says so. */
const MAX_NESTING = 2;
/** With so many of its instances open, those that lie inside such a generic end their path too. The report says that as well. */
const MAX_INSTANCES = 8;

/**
 * A generic such as `Chain<T> { pair(): Chain<[T, T]> }` has instances without end. This is the one case in which the
 * walk passes over an instance that it does not know to give the same answer as another.
 */
export class Recurrence {
  readonly #growing = new Set<string>();
  readonly #opened = new Map<string, Shape[]>();

  /** Whether to open it. Every generic is opened at least once in each role. */
  admits(shape: Shape): boolean {
    const [origin, around] = [originOf(shape), shapesAround(shape)];
    // It may grow in one version alone.
    const grewFrom = (outer: Shape): boolean =>
      isOlder(outer, shape) || (originOf(outer) === origin && isOlder(counterpartOf(outer), counterpartOf(shape)));
    const repeats = around.filter((outer) => grewFrom(outer) && sharesMembers(outer, shape));
    if (repeats.length > 0) this.#growing.add(origin);
    const opened = remember(this.#opened, origin, () => []);
    const isGrowing = (each: Shape): boolean => this.#growing.has(originOf(each)) && declaredAs(each) !== undefined;
    const nesting = Math.max(repeats.length, isGrowing(shape) ? around.filter(isGrowing).length : 0);
    const isOneOfMany = nesting > 0 && opened.length >= MAX_INSTANCES && isGrowing(shape) && !isFixed(shape);
    const isPastBound = nesting >= MAX_NESTING || isOneOfMany;
    const peers = isPastBound ? opened : nesting > 0 && isDeferred(shape) ? opened.filter(isDeferred) : [];
    if (!isCovered(shape, peers)) return opened.push(shape) > 0;
    const name = shapeNameOf(shape);
    remember(versionsOf(shape.version).limitsMet, `recursion ${name ?? origin}`, () => ({
      kind: "recursion",
      entry: specifierOf(shape),
      path: pathOf(shape),
      message: `${name ? `\`${name}\`` : "a generic type"} comes back with ever new type arguments, and those from here on were not compared`,
    }));
    return false;
  }
}

/** The compiler numbers types as it makes them, so an argument such as the inner `Box` of `Box<Box<T>>` is older. */
function isOlder(outer: Shape | null, shape: Shape | null): boolean {
  return (
    outer !== null && shape !== null && outer.part.type.id < shape.part.type.id && originOf(outer) === originOf(shape)
  );
}

const declaredKeyOf = ({ symbol }: PropertyFacts): string =>
  `${symbol.name} ${symbol.declarations.slice(0, 1).map(keyOfHandle)}`;

/** The declarations of an intersection's members. A builder's steps each have some of them, in every combination. */
const membersJoinedIn = lazy(({ version, part: { type } }: Shape): ReadonlySet<string> => {
  const { types, compiler } = version;
  const parts = type.isIntersectionType() ? type.getTypes() : [];
  const lists = compiler.batch(parts.map((part) => askMemberList(version, part)));
  const alike = parts.map((part, at) => lists[at]?.instance ?? part);
  return new Set(alike.flatMap((each) => types.structureOf(each).properties.map(declaredKeyOf)));
});

function sharesMembers(outer: Shape, shape: Shape): boolean {
  return (
    membersJoinedIn(shape).size === 0 || [...membersJoinedIn(shape)].some((each) => membersJoinedIn(outer).has(each))
  );
}

/** Whether all that it has was opened in one of its peers. */
function isCovered(shape: Shape, peers: readonly Shape[]): boolean {
  const has = (member?: string): boolean =>
    peers.some((each) => (member === undefined || membersJoinedIn(each).has(member)) && standsFor(each, shape));
  return has() && [...membersJoinedIn(shape)].every(has);
}

/** As `Chain<URL>`. Each instance around it leads to the same one, so there are few of these. */
function isFixed({ parent }: Shape): boolean {
  const node = typeNodeOf(parent);
  return node !== undefined && isClosed(node);
}

/** As `Model<Options[Key]>`. Nothing is computed from such arguments yet, so one of these instances shows as much as the next. */
const isDeferred = lazy(({ version: { types }, part: { type } }: Shape): boolean => {
  const name = types.namesOf(type).at(-1);
  const given = name ? types.argumentsUnder(type, name) : [];
  return given.length > 0 && given.every(({ flags }) => flags & TypeFlags.IndexedAccess);
});

/** A mapped type is told by what it maps as well, since `DeepPartial` comes back for each level of a finite type. */
const originOf = lazy((shape: Shape): string => {
  const { version, part } = shape;
  const generic = version.types.ask(askMappedGeneric(version, part.type));
  if (generic) return identityOf(generic);
  const [first] = part.type.isMappedType() ? structureOf(shape).properties : [];
  const mapped = first && first.symbol.declarations.length > 0 ? identityOf(first.symbol) : "";
  return [declarationOf(shape), mapped, declaredAs(shape) ? [] : [...membersJoinedIn(shape)]].join(" ").trimEnd();
});
