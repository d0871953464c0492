import { isSelective } from "../hints/candidates.js";
import { filtersFrom } from "../plan/filters.js";
import { finalType, type PlanEdge, type PlanVertex } from "../plan/plan.js";
import { addFilter } from "./add-filter.js";
import { addFold } from "./add-fold.js";
import { addRead } from "./add-read.js";
import { asRows, moveTo, type PartialRow } from "./partial-row.js";
import { activate, hintsAt, type Pipeline } from "./pipeline.js";
import { recursionStage } from "./recursion-stage.js";
import { addStep } from "./trace.js";

/** Adds all that the query does at and below a vertex, for rows that have just arrived there. */
export function addVertex(pipeline: Pipeline, vertex: PlanVertex): void {
  pipeline.active = vertex.id;
  if (vertex.coercion) {
    const { name, position } = vertex.coercion;
    const info = { vertex: hintsAt(pipeline, vertex, "binding") };
    addStep(pipeline, { kind: "coercion", label: `... on ${name}`, position }, (rows) =>
      coerced(asRows(pipeline.run.adapter.resolveCoercion(rows, vertex.typeName, name, info))),
    );
  }
  for (const filter of vertex.filters) {
    const names = [filter.field, `${finalType(vertex)}.${filter.field}`];
    const isCostly = pipeline.depth === 0 && names.some((name) => pipeline.run.options.costlyProperties?.has(name));
    if (isCostly) pipeline.run.lateFilters.push(filter);
    else addFilter(pipeline, filter);
  }
  for (const edge of vertex.edges) addEdge(pipeline, vertex, edge);
}

function addEdge(pipeline: Pipeline, from: PlanVertex, edge: PlanEdge): void {
  const { name, position, parameters, traversal, to } = edge;
  addTagReads(pipeline, edge);
  activate(pipeline, from.id);
  if (traversal.kind === "fold") {
    addFold(pipeline, from, edge, addVertex);
    return;
  }
  const step = {
    kind: "edge",
    label: traversal.kind === "required" ? name : `${name} @${traversal.kind}`,
    position,
  } as const;
  if (traversal.kind === "recurse") addStep(pipeline, step, recursionStage(pipeline, from, edge, traversal));
  else {
    const optional = traversal.kind === "optional";
    // Leaving out an optional edge's last neighbour would turn a row that fails its filters into one with nulls.
    const destination = hintsAt(pipeline, to, optional ? "loose" : "binding");
    const info = { vertex: hintsAt(pipeline, from, "binding"), destination };
    const typeName = finalType(from);
    addStep(pipeline, step, (rows) =>
      expanded(asRows(pipeline.run.adapter.resolveNeighbors(rows, typeName, name, parameters, info)), to.id, optional),
    );
  }
  addVertex(pipeline, to);
}

/**
 * Tags are read as late as possible, since a property can be costly and most rows are dropped. Two kinds are read
 * before the edge: those that make hints for it, and those that a fold would otherwise read for each element.
 */
function addTagReads(pipeline: Pipeline, edge: PlanEdge): void {
  for (const { operator, operand } of filtersFrom(edge)) {
    if (operand?.kind !== "tag" || operand.source.vertex >= edge.to.id) continue;
    if (edge.traversal.kind === "fold" || isSelective(operator)) addRead(pipeline, operand.source);
  }
}

function* coerced(results: Iterable<readonly [PartialRow, boolean]>): Iterable<PartialRow> {
  for (const result of results) if (result[1] || result[0].activeVertex === null) yield result[0];
}

function* expanded(
  results: Iterable<readonly [PartialRow, Iterable<unknown>]>,
  slot: number,
  optional: boolean,
): Iterable<PartialRow> {
  for (const [row, neighbors] of results) {
    let missing = true;
    if (row.activeVertex !== null) {
      missing = optional;
      for (const neighbor of neighbors) {
        missing = false;
        yield moveTo(row, slot, neighbor);
      }
    }
    if (missing) yield moveTo(row, slot, null);
  }
}
