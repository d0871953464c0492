import {
  type Adapter,
  type Candidates,
  type Context,
  resolveCoercionWith,
  resolveNeighborsWith,
  resolvePropertyWith,
  subtypesOf,
  type Value,
  type VertexHints,
} from "../../query/runtime.js";
import { lazy, remember } from "../../remember.js";
import type { PackageDiff } from "../diff/package-diff.js";
import { type Resolver, resolverOf, vertexTypeOf } from "./resolvers.js";
import { apiSchema } from "./schema.js";
import type { Vertex } from "./vertices.js";

const INDEXED = ["key", "path", "name"] as const;

const subtypes = new Map<string, ReadonlySet<string>>();
const indexes = new WeakMap<readonly Vertex[], Map<string, Map<Value, Vertex[]>>>();

export const createAdapter = lazy(
  (diff: PackageDiff): Adapter<Vertex> => ({
    resolveStartingVertices: () => [diff],
    resolveProperty: (contexts, typeName, property) =>
      resolvePropertyWith(contexts, resolverOf(typeName, property) as (vertex: Vertex) => Value),
    *resolveNeighbors(contexts, typeName, edge, parameters, { destination }) {
      const resolve = resolverOf(typeName, edge) as Resolver;
      for (const [context, all] of resolveNeighborsWith(contexts, (vertex) => asList(resolve(vertex, parameters)))) {
        yield [context, select(all as readonly Vertex[], destination, context)];
      }
    },
    resolveCoercion: (contexts, _, coerceTo) => resolveCoercionWith(contexts, testFor(coerceTo)),
  }),
);

function testFor(type: string): (vertex: Vertex) => boolean {
  const names = remember(subtypes, type, () => new Set(subtypesOf(apiSchema(), type).map(({ name }) => name)));
  return (vertex) => names.has(vertexTypeOf(vertex));
}

/** Uses an index on the key, the path or the name where the query gives their values, and one on the type. */
function select(all: readonly Vertex[], hints: VertexHints, context: Context<Vertex>): readonly Vertex[] {
  if (all.length < 2) return all;
  for (const property of INDEXED) {
    const values = hints.properties.includes(property) ? listed(hints.candidates(property, context)) : undefined;
    if (!values) continue;
    const keyOf = (vertex: Vertex): Value => (resolverOf(vertexTypeOf(vertex), property)?.(vertex) ?? null) as Value;
    const index = indexed(all, property, keyOf);
    return values.flatMap((value) => index.get(value) ?? []);
  }
  const { coercedTo } = hints;
  return coercedTo === null ? all : (indexed(all, `is ${coercedTo}`, testFor(coercedTo)).get(true) ?? []);
}

/** All queries share it. */
function indexed(all: readonly Vertex[], name: string, keyOf: (vertex: Vertex) => Value): Map<Value, Vertex[]> {
  return remember(
    remember(indexes, all, () => new Map()),
    name,
    () => {
      const index = new Map<Value, Vertex[]>();
      for (const vertex of all) remember(index, keyOf(vertex), () => []).push(vertex);
      return index;
    },
  );
}

function listed(candidates: Candidates): readonly Value[] | undefined {
  if (candidates.kind === "impossible") return [];
  return candidates.kind === "one" ? [candidates.value] : candidates.kind === "several" ? candidates.values : undefined;
}

function asList(neighbors: unknown): readonly Vertex[] {
  return Array.isArray(neighbors) ? neighbors : neighbors === null ? [] : [neighbors as Vertex];
}
