import {
  type Adapter,
  type Candidates,
  type Context,
  isSubtype,
  resolveCoercionWith,
  resolveInBatches,
  resolveNeighborsWith,
  resolvePropertyWith,
  type Value,
  type VertexHints,
} from "../../query/runtime.js";
import { remember } from "../../remember.js";
import { MAX_PLACES, refuse } from "../comparison.js";
import type { PackageDiff } from "../diff/package-diff.js";
import type { EntryPoint } from "../places/entry-point.js";
import type { Item } from "../places/item.js";
import { Member } from "../places/member.js";
import type { Package } from "../places/package.js";
import type { Place } from "../places/place.js";
import type { Shape } from "../places/shape.js";
import { apiSchema } from "./schema.js";

export interface Vertex {
  readonly typeName: string;
}

type Resolver = (vertex: never, diff: PackageDiff) => unknown;

/** Any other field is the vertex's getter of the same name, in camel case. */
const RESOLVERS: Readonly<Record<string, Resolver>> = {
  __typename: (vertex: Vertex) => vertex.typeName,
  id: (place: Place, diff) => diff.idOf(place),
  version: (pkg: Package) => pkg.versionNumber,
  compared: (pkg: Package, diff) => diff.comparison.places[pkg.version.side],
  "Package.entry_point": (pkg: Package) => pkg.entryPoints,
  manifest_entry: (pkg: Package) => pkg.manifestEntries,
  deep_import: (pkg: Package) => pkg.deepImports,
  "EntryPoint.item": allItems,
  member: (shape: Shape) => shape.allMembers,
  child: (place: Place) => place.children,
};

const INDEXED = ["key", "path", "name"] as const;
/** Properties that need a member's type. */
const NEEDS_TYPE = new Set(["canonical", "deep_canonical", "display", "category"]);
const BATCH_SIZE = 500;

const adapters = new WeakMap<PackageDiff, Adapter<Vertex>>();
const itemsByEntry = new WeakMap<EntryPoint, Item[]>();

/** One for each diff, so that all queries share its indexes. */
export function createAdapter(diff: PackageDiff): Adapter<Vertex> {
  if (!adapters.has(diff)) adapters.set(diff, newAdapter(diff));
  return adapters.get(diff) as Adapter<Vertex>;
}

function newAdapter(diff: PackageDiff): Adapter<Vertex> {
  const schema = apiSchema();
  const indexes = new WeakMap<readonly Vertex[], Map<string, Map<Value, Vertex[]>>>();
  const subtypes = new Map<string, boolean>();
  const is = (vertex: Vertex, type: string): boolean =>
    remember(subtypes, `${vertex.typeName} ${type}`, () => isSubtype(schema, vertex.typeName, type));

  function getter(typeName: string, field: string): (vertex: Vertex) => unknown {
    const resolver = RESOLVERS[`${typeName}.${field}`] ?? RESOLVERS[field];
    const name = field.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    return resolver
      ? (vertex) => resolver(vertex as never, diff)
      : (vertex) => (vertex as unknown as Record<string, unknown>)[name];
  }

  function indexed(all: readonly Vertex[], name: string, keyOf: (vertex: Vertex) => Value): Map<Value, Vertex[]> {
    if (!indexes.has(all)) indexes.set(all, new Map());
    return remember(indexes.get(all) as Map<string, Map<Value, Vertex[]>>, name, () => {
      const index = new Map<Value, Vertex[]>();
      for (const vertex of all) remember(index, keyOf(vertex), () => []).push(vertex);
      return index;
    });
  }

  /** Uses an index on the key, the path or the name where the query gives their values, and one on the type. */
  function select(all: readonly Vertex[], hints: VertexHints, context: Context<Vertex>): readonly Vertex[] {
    if (all.length < 2) return all;
    for (const property of INDEXED) {
      const values = hints.properties.includes(property) ? listed(hints.candidates(property, context)) : undefined;
      if (!values) continue;
      const index = indexed(all, property, (vertex) => (vertex as Place & { name?: string })[property] ?? null);
      return values.flatMap((value) => index.get(value) ?? []);
    }
    const { coercedTo } = hints;
    return coercedTo === null
      ? all
      : (indexed(all, `is ${coercedTo}`, (vertex) => is(vertex, coercedTo)).get(true) ?? []);
  }

  return {
    resolveStartingVertices: () => [diff],
    resolveProperty(contexts, typeName, property) {
      const get = getter(typeName, property) as (vertex: Vertex) => Value;
      if (!NEEDS_TYPE.has(property)) return resolvePropertyWith(contexts, get);
      return resolveInBatches<Vertex, Value>(contexts, BATCH_SIZE, null, (vertices) => {
        for (const { version } of [diff.baseline, diff.current]) {
          const members = vertices.filter(
            (vertex) => vertex instanceof Member && vertex.version === version,
          ) as Member[];
          version.types.typesOf(members.map(({ facts }) => facts.symbol));
        }
        return vertices.map(get);
      });
    },
    *resolveNeighbors(contexts, typeName, edge, _, { destination }) {
      const get = getter(typeName, edge);
      for (const [context, all] of resolveNeighborsWith(contexts, (vertex) => asList(get(vertex)))) {
        yield [context, select(all as readonly Vertex[], destination, context)];
      }
    },
    resolveCoercion: (contexts, _, coerceTo) => resolveCoercionWith(contexts, (vertex) => is(vertex, coerceTo)),
  };
}

function listed(candidates: Candidates): readonly Value[] | undefined {
  if (candidates.kind === "impossible") return [];
  return candidates.kind === "one" ? [candidates.value] : candidates.kind === "several" ? candidates.values : undefined;
}

function asList(neighbors: unknown): readonly Vertex[] {
  return Array.isArray(neighbors) ? neighbors : neighbors === null ? [] : [neighbors as Vertex];
}

function allItems(entry: EntryPoint): Item[] {
  let items = itemsByEntry.get(entry);
  if (!items) {
    items = [...(entry.children as Item[])];
    for (const item of items) if (items.push(...item.nested) > MAX_PLACES) refuse(item);
    itemsByEntry.set(entry, items);
  }
  return items;
}
