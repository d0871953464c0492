import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Place } from "../api/model/place.js";
import { createAdapter } from "../api/schema/adapter.js";
import { COSTLY_PROPERTIES, resolverOf } from "../api/schema/resolvers.js";
import { apiSchema } from "../api/schema/schema.js";
import type { Vertex } from "../api/schema/vertices.js";
import { edgesFrom } from "../query/plan/plan.js";
import {
  type Adapter,
  type Arguments,
  executePrepared,
  listFilters,
  type PreparedQuery,
  type Row,
  resolvePropertyWith,
  type Value,
} from "../query/runtime.js";

/**
 * A query's rows, with each output read only when it is asked for. Most rows of a large release repeat another's
 * cause, and their messages and witnesses, which are the costly outputs, are never needed. With `among`, a query
 * whose finding is a compared place looks at only some of those.
 */
export function* lazyRows(
  query: PreparedQuery,
  args: Arguments,
  diff: PackageDiff,
  among?: (place: Place) => boolean,
): Iterable<Row> {
  const [adapter, needed] = [createAdapter(diff), propertiesNeededAtOnce(query)];
  const deferring: Adapter<Vertex> = {
    ...adapter,
    ...(among && isAboutCompared(query) && { resolveNeighbors: comparing(adapter, among) }),
    resolveProperty(contexts, typeName, property, info) {
      if (needed.has(property)) return adapter.resolveProperty(contexts, typeName, property, info);
      const resolve = resolverOf(typeName, property);
      return resolvePropertyWith(contexts, (vertex) => (() => resolve?.(vertex)) as unknown as Value);
    },
  };
  for (const row of executePrepared(apiSchema(), deferring, query, args, { costlyProperties: COSTLY_PROPERTIES })) {
    yield new Proxy(row, {
      get(target: Record<string | symbol, unknown>, name): unknown {
        const value = target[name];
        if (typeof value === "function" && Object.hasOwn(target, name)) target[name] = value();
        return target[name];
      },
    }) as Row;
  }
}

function isAboutCompared({ start, outputs }: PreparedQuery): boolean {
  const [edge, other] = edgesFrom(start).filter(({ name }) => name === "compared");
  return (
    !other && edge !== undefined && outputs.some(({ name, source }) => name === "path" && source.vertex === edge.to.id)
  );
}

function comparing(adapter: Adapter<Vertex>, among: (place: Place) => boolean): Adapter<Vertex>["resolveNeighbors"] {
  return function* (contexts, typeName, edge, parameters, info) {
    for (const [context, all] of adapter.resolveNeighbors(contexts, typeName, edge, parameters, info)) {
      yield [context, edge === "compared" ? (all as readonly Place[]).filter(among) : all];
    }
  };
}

/** Those that filters read, and those that folds put into lists. */
function propertiesNeededAtOnce(query: PreparedQuery): Set<string> {
  const filtered = listFilters(query).flatMap(({ subject, operand }) => [
    subject,
    ...(operand?.kind === "tag" ? [operand.source] : []),
  ]);
  const folds = edgesFrom(query.start).filter(({ traversal }) => traversal.kind === "fold");
  const inFolds = new Set(folds.flatMap(edgesFrom).map(({ to }) => to.id));
  const folded = query.outputs.map(({ source }) => source).filter(({ vertex }) => inFolds.has(vertex));
  return new Set([...filtered, ...folded].flatMap((source) => (source.kind === "property" ? source.property : [])));
}
