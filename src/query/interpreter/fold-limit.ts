import { constantOf, countFiltersOf, listFilters } from "../plan/filters.js";
import { edgesFrom, type Filter, type PlanEdge, type PreparedQuery } from "../plan/plan.js";
import type { Operator } from "../values/operators.js";
import { isList, type Value } from "../values/value.js";
import { type PartialRow, valueAt } from "./partial-row.js";
import { type Run, slotOf } from "./pipeline.js";

const NEVER = Number.POSITIVE_INFINITY;

/** For a row, how many of the fold's elements are worth reading: no further one can change the query's result. */
export function foldLimit(run: Run, fold: PlanEdge): (row: PartialRow) => number {
  if (run.options.earlyExit === false) return () => NEVER;
  const observed = isObserved(run.prepared, fold);
  const bounds = countFiltersOf(fold).map((filter) => ({
    operator: filter.operator,
    read: operandReader(run, filter),
  }));
  return (row) => {
    let failed = NEVER;
    let passed = observed ? NEVER : 0;
    for (const { operator, read } of bounds) {
      const operand = read(row);
      if (operand === undefined) continue;
      const settled = settledAt(operator, operand);
      if (operator === ">" || operator === ">=" || operator === "!=" || operator === "not_one_of") {
        passed = Math.max(passed, settled);
      } else {
        failed = Math.min(failed, settled);
        passed = NEVER;
      }
    }
    return Math.min(failed, passed);
  };
}

/** The count from which on the filter always gives the same answer. */
function settledAt(operator: Operator, operand: Value): number {
  if (isList(operand)) return operand.reduce<number>((most, item) => Math.max(most, settledAt("=", item)), 0);
  if (typeof operand !== "number") return 0;
  return operator === "<" || operator === ">=" ? operand : operand + 1;
}

/** Whether anything but the fold's own count filters depends on its elements or on their number. */
function isObserved(prepared: PreparedQuery, fold: PlanEdge): boolean {
  const inside = new Set(edgesFrom(fold).map(({ to }) => to.id));
  if (prepared.outputs.some(({ source }) => inside.has(source.vertex))) return true;
  // A tag from inside the fold cannot leave it, so only the count's own tag matters.
  return listFilters(prepared).some(
    ({ operand }) => operand?.kind === "tag" && operand.source.kind === "count" && operand.source.vertex === fold.to.id,
  );
}

function operandReader(run: Run, { operand }: Filter): (row: PartialRow) => Value | undefined {
  if (operand?.kind !== "tag") {
    const value = constantOf(operand, run.args);
    return () => value;
  }
  const slot = slotOf(run, operand.source);
  return (row) => valueAt(row, slot);
}
