import type { Context, EdgeHints, VertexHints } from "../adapter/adapter.js";
import type { Arguments } from "../plan/check-arguments.js";
import { constantOf, countFiltersOf } from "../plan/filters.js";
import type { Filter, PlanEdge, PlanVertex, Source } from "../plan/plan.js";
import { OPERATORS, type Operator } from "../values/operators.js";
import type { Value } from "../values/value.js";
import { ALL, type Candidates, isSelective, narrow } from "./candidates.js";

/** What is known at the point of a run where an adapter is called. */
export interface Knowledge {
  readonly args: Arguments;
  readonly properties: ReadonlyMap<number, readonly string[]>;
  /** How to get a tag from a context, if contexts hold it by now. It gives undefined under a missing `@optional`. */
  readonly tagReader: (source: Source) => TagReader | undefined;
}

export type TagReader = (context: Context<unknown>) => Value | undefined;

interface Constraint {
  readonly fixed: Candidates;
  readonly tagged: readonly { readonly operator: Operator; readonly read: TagReader }[];
}

/** Hints for a vertex that can be left out when it fails them. */
export function bindingHints(vertex: PlanVertex, known: Knowledge): VertexHints {
  const constraints = new Map<string, Constraint>();
  const constraintOn = (property: string): Constraint => {
    let constraint = constraints.get(property);
    if (!constraint) {
      const filters = vertex.filters.filter(({ field }) => field === property);
      constraint = constrain(filters, known);
      constraints.set(property, constraint);
    }
    return constraint;
  };
  let mandatoryEdges: EdgeHints[] | undefined;
  return {
    typeName: vertex.typeName,
    coercedTo: vertex.coercion?.name ?? null,
    properties: known.properties.get(vertex.id) ?? [],
    get mandatoryEdges(): EdgeHints[] {
      mandatoryEdges ??= vertex.edges
        .filter((edge) => isMandatory(edge, known))
        .map(({ name, parameters, to }) => ({ name, parameters, destination: bindingHints(to, known) }));
      return mandatoryEdges;
    },
    staticCandidates: (property) => constraintOn(property).fixed,
    dependsOnTags: (property) => constraintOn(property).tagged.length > 0,
    candidates(property: string, context: Context<unknown>): Candidates {
      const { fixed, tagged } = constraintOn(property);
      let candidates = fixed;
      for (const { operator, read } of tagged) {
        const operand = read(context);
        if (operand !== undefined) candidates = narrow(candidates, operator, operand);
      }
      return candidates;
    },
  };
}

/** Hints for a vertex that must be yielded whatever it is like. */
export function looseHints(vertex: PlanVertex, known: Knowledge): VertexHints {
  return bindingHints({ ...vertex, coercion: null, filters: [], edges: [] }, known);
}

function constrain(filters: readonly Filter[], { args, tagReader }: Knowledge): Constraint {
  let fixed = ALL;
  const tagged: Constraint["tagged"][number][] = [];
  const selectiveFirst = filters.toSorted((a, b) => Number(isSelective(b.operator)) - Number(isSelective(a.operator)));
  for (const { operator, operand } of selectiveFirst) {
    if (operand?.kind === "tag") {
      const read = tagReader(operand.source);
      if (read) tagged.push({ operator, read });
    } else fixed = narrow(fixed, operator, constantOf(operand, args));
  }
  return { fixed, tagged };
}

/** An optional edge may be missing and a recursion may stay where it is. A fold is needed if it cannot be empty. */
function isMandatory(edge: PlanEdge, known: Knowledge): boolean {
  if (edge.traversal.kind === "required") return true;
  return countFiltersOf(edge).some(({ operator, operand }) => {
    if (!operand || operand.kind === "tag") return false;
    return !OPERATORS[operator].test(0, constantOf(operand, known.args));
  });
}
