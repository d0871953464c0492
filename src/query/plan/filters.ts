import type { Value } from "../values/value.js";
import { edgesFrom, type Filter, type Operand, type PlanEdge, type PreparedQuery } from "./plan.js";

/** Every filter of the query, those on counts included, in the order of the text. */
export function listFilters(prepared: PreparedQuery): Filter[] {
  return filtersFrom(prepared.start).sort((a, b) => a.id - b.id);
}

/** The same query without one filter. It still takes the same arguments, even one that it no longer uses. */
export function dropFilter(prepared: PreparedQuery, id: number): PreparedQuery {
  if (!listFilters(prepared).some((filter) => filter.id === id)) throw new RangeError(`the query has no filter ${id}`);
  const others = (filters: readonly Filter[]): Filter[] => filters.filter((filter) => filter.id !== id);
  const rewrite = ({ traversal, to, ...edge }: PlanEdge): PlanEdge => ({
    ...edge,
    traversal: traversal.kind === "fold" ? { kind: "fold", countFilters: others(traversal.countFilters) } : traversal,
    to: { ...to, filters: others(to.filters), edges: to.edges.map(rewrite) },
  });
  return { ...prepared, start: rewrite(prepared.start) };
}

/** The filter in short: `path = %path`, or `count(item) = $zero`. */
export function printFilter({ field, subject, operator, operand }: Filter): string {
  const right = operand ? ` ${printOperand(operand)}` : "";
  return `${subject.kind === "count" ? `count(${field})` : field} ${operator}${right}`;
}

function printOperand(operand: Operand): string {
  if (operand.kind === "literal") return JSON.stringify(operand.value);
  return `${operand.kind === "tag" ? "%" : "$"}${operand.name}`;
}

/** The value of an operand that is the same for every row. Null where the operator takes none. */
export function constantOf(
  operand: Exclude<Operand, { kind: "tag" }> | null,
  args: Readonly<Record<string, Value>>,
): Value {
  return operand && (operand.kind === "literal" ? operand.value : (args[operand.name] ?? null));
}

/** The filters on an edge's count and on everything below it. */
export function filtersFrom(edge: PlanEdge): Filter[] {
  const filters: Filter[] = [];
  for (const below of edgesFrom(edge)) filters.push(...countFiltersOf(below), ...below.to.filters);
  return filters;
}

export function countFiltersOf({ traversal }: PlanEdge): readonly Filter[] {
  return traversal.kind === "fold" ? traversal.countFilters : [];
}
