import type { PackageDiff } from "../../api/diff/package-diff.js";
import { createAdapter } from "../../api/schema/adapter.js";
import { apiSchema } from "../../api/schema/schema.js";
import { type Arguments, executePrepared, type PreparedQuery, type Row, type TraceStep } from "../../query/runtime.js";

/** Runs a query without its shortcuts, so that each row is counted at the step that drops it. */
export function traceQuery(
  diff: PackageDiff,
  query: PreparedQuery,
  args: Arguments,
): { rows: Row[]; steps: TraceStep[] } {
  const steps: TraceStep[] = [];
  const options = { hints: false, earlyExit: false, trace: steps };
  return { rows: [...executePrepared(apiSchema(), createAdapter(diff), query, args, options)], steps };
}

/** `lineOf` turns a line of the query into the line of its file. */
export function describeTrace(steps: readonly TraceStep[], lineOf: (step: TraceStep) => number): string {
  const culprit = steps.find(({ depth, kind, reached, survived }, index) => {
    // A fold's first step counts its neighbours, and an empty fold drops no row.
    const opensFold = kind === "edge" && opens(steps, index);
    return depth === 0 && !opensFold && reached > 0 && survived === 0;
  });
  const row = (line: unknown, reached: unknown, survived: unknown, label: string): string =>
    `${String(line).padStart(4)} ${String(reached).padStart(7)} ${String(survived).padStart(8)}  ${label}`;
  const rows = steps.map((step) => {
    const name = step.kind === "fold" ? `end of ${step.label}` : step.label;
    const label = `${"  ".repeat(step.depth)}${name}${step === culprit ? "  <- no row gets past this step" : ""}`;
    return row(lineOf(step), step.reached, step.survived, label);
  });
  return [row("line", "rows in", "rows out", "step"), ...rows].join("\n");
}

function opens(steps: readonly TraceStep[], index: number): boolean {
  const { line, column } = (steps[index] as TraceStep).position;
  return steps.some(({ kind, position }) => kind === "fold" && position.line === line && position.column === column);
}
