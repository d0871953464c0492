import type { Adapter, VertexHints } from "../adapter/adapter.js";
import { bindingHints, type Knowledge, looseHints } from "../hints/vertex-hints.js";
import type { Arguments } from "../plan/check-arguments.js";
import type { Filter, PlanVertex, PreparedQuery, Source } from "../plan/plan.js";
import type { ExecuteOptions } from "./options.js";
import { type PartialRow, type Stage, valueAt } from "./partial-row.js";

/** What all the pipelines of one execution share. */
export interface Run {
  readonly adapter: Adapter<unknown>;
  readonly prepared: PreparedQuery;
  readonly args: Arguments;
  readonly options: ExecuteOptions;
  /** By id. A vertex's id is also its slot. */
  readonly vertices: readonly PlanVertex[];
  readonly properties: Knowledge["properties"];
  /** The slots after the vertices', by what they hold. */
  readonly slots: Map<string, number>;
  /** The slots of the values that filters use as tags. */
  readonly tagSlots: Set<number>;
  /** Those that wait until the rest of the query has dropped what it will. */
  readonly lateFilters: Filter[];
}

/** A chain of stages being built, with what is true of every row at its end. The query and each fold have one. */
export interface Pipeline {
  readonly run: Run;
  readonly stages: Stage[];
  /** The slots that hold their value already. */
  readonly filled: Set<number>;
  /** The binding hints made since a tag was last read, by vertex. Nothing else changes them. */
  readonly hints: Map<number, VertexHints>;
  /** How many folds enclose it. */
  readonly depth: number;
  /** Its folds that have outputs. */
  readonly folds: FoldOutputs[];
  /** The id of the rows' active vertex. */
  active: number;
}

/** How to get a fold's outputs from its elements. */
export interface FoldOutputs {
  readonly elementsSlot: number;
  readonly stages: readonly Stage[];
  /** The slot of each output in an element that has been through the stages. */
  readonly columns: ReadonlyMap<string, number>;
}

/** A value of the plan, a fold's elements, or the list that gathers an output from a fold below `vertex`. */
type SlotContent = Source | { kind: "elements"; vertex: number } | { kind: "list"; vertex: number; output: string };

export function slotOf(run: Run, content: SlotContent): number {
  const name = content.kind === "property" ? content.property : content.kind === "list" ? content.output : "";
  const key = `${content.kind} ${content.vertex} ${name}`;
  let slot = run.slots.get(key);
  if (slot === undefined) {
    slot = run.vertices.length + run.slots.size;
    run.slots.set(key, slot);
  }
  return slot;
}

/** Records that rows hold the slot's value from here on. */
export function markFilled(pipeline: Pipeline, slot: number): void {
  pipeline.filled.add(slot);
  if (pipeline.run.tagSlots.has(slot)) pipeline.hints.clear();
}

export function activate(pipeline: Pipeline, vertex: number): void {
  if (pipeline.active === vertex) return;
  pipeline.active = vertex;
  pipeline.stages.push((rows) => withActive(rows, vertex));
}

function* withActive(rows: Iterable<PartialRow>, slot: number): Iterable<PartialRow> {
  for (const row of rows) {
    row.activeVertex = row.slots[slot];
    yield row;
  }
}

/** Hints for an adapter call at the pipeline's present end. */
export function hintsAt(pipeline: Pipeline, vertex: PlanVertex, strength: "binding" | "loose"): VertexHints {
  if (strength === "loose" || pipeline.run.options.hints === false) return looseHints(vertex, knowledgeAt(pipeline));
  const hints = pipeline.hints.get(vertex.id) ?? bindingHints(vertex, knowledgeAt(pipeline));
  pipeline.hints.set(vertex.id, hints);
  return hints;
}

function knowledgeAt(pipeline: Pipeline): Knowledge {
  const { run } = pipeline;
  // Adapters ask later, when the pipeline has grown.
  const filled = new Set(pipeline.filled);
  return {
    args: run.args,
    properties: run.properties,
    tagReader: (source) => {
      const slot = slotOf(run, source);
      return filled.has(slot) ? (context) => valueAt(context, slot) : undefined;
    },
  };
}
