import type { Adapter } from "../adapter/adapter.js";
import { type Arguments, checkArguments } from "../plan/check-arguments.js";
import { checkPlanFits } from "../plan/check-plan-fits.js";
import { filtersFrom } from "../plan/filters.js";
import { edgesFrom, type PreparedQuery } from "../plan/plan.js";
import { propertiesByVertex } from "../plan/properties-by-vertex.js";
import type { Schema } from "../schema/schema.js";
import type { Value } from "../values/value.js";
import { addFilter } from "./add-filter.js";
import { addVertex } from "./add-vertex.js";
import type { ExecuteOptions } from "./options.js";
import { addOutputs } from "./outputs.js";
import { moveToEach, type PartialRow, type Stage, through, valueAt } from "./partial-row.js";
import { hintsAt, type Pipeline, type Run, slotOf } from "./pipeline.js";
import { addStep } from "./trace.js";

/** One result of a query, by output name. */
export type Row = Record<string, Value>;

/** Checks the arguments at once, throwing `QueryError`. The adapter is called only as rows are read. */
export function executePrepared<V>(
  schema: Schema,
  adapter: Adapter<V>,
  prepared: PreparedQuery,
  args: Arguments = {},
  options: ExecuteOptions = {},
): IterableIterator<Row> {
  const properties = propertiesByVertex(prepared);
  checkPlanFits(schema, prepared, properties);
  checkArguments(prepared, args);
  const { name, parameters, position, to } = prepared.start;
  const vertices = edgesFrom(prepared.start).map((edge) => edge.to);
  const run: Run = {
    adapter,
    prepared,
    args,
    options,
    vertices,
    properties,
    slots: new Map(),
    tagSlots: new Set(),
    lateFilters: [],
  };
  for (const { operand } of filtersFrom(prepared.start)) {
    if (operand?.kind === "tag") run.tagSlots.add(slotOf(run, operand.source));
  }
  const pipeline: Pipeline = {
    run,
    stages: [],
    filled: new Set(),
    hints: new Map(),
    depth: 0,
    folds: [],
    active: to.id,
  };

  const info = { destination: hintsAt(pipeline, to, "binding") };
  addStep(pipeline, { kind: "edge", label: name, position }, function* (rows) {
    for (const row of rows) yield* moveToEach(row, to.id, adapter.resolveStartingVertices(name, parameters, info));
  });
  addVertex(pipeline, to);
  for (const filter of run.lateFilters) addFilter(pipeline, filter);
  // Each edge copies a row's slots, so those of the outputs are added only to the rows that get that far.
  const blank: PartialRow = { activeVertex: null, slots: new Array(vertices.length + run.slots.size).fill(undefined) };
  const slots = addOutputs(pipeline, to);
  const columns = prepared.outputs.map((output) => ({ name: output.name, slot: slots.get(output.name) ?? -1 }));
  return completed(pipeline.stages, blank, columns);
}

function* completed(
  stages: readonly Stage[],
  blank: PartialRow,
  columns: readonly { name: string; slot: number }[],
): IterableIterator<Row> {
  let template: Row | undefined;
  for (const partial of through(stages, [blank])) {
    // Copying is much faster than adding keys one by one, and keeps an output called __proto__ an ordinary key.
    template ??= Object.fromEntries(columns.map(({ name }) => [name, null]));
    const row = { ...template };
    for (const { name, slot } of columns) row[name] = valueAt(partial, slot) ?? null;
    yield row;
  }
}
