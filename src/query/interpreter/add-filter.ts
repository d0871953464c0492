import { constantOf, printFilter } from "../plan/filters.js";
import type { Filter } from "../plan/plan.js";
import { OPERATORS, testAgainst } from "../values/operators.js";
import { addRead, type RowTest, readStage } from "./add-read.js";
import { type PartialRow, type Stage, valueAt } from "./partial-row.js";
import { type Pipeline, slotOf } from "./pipeline.js";
import { addStep } from "./trace.js";

export function addFilter(pipeline: Pipeline, filter: Filter): void {
  const test = rowTest(pipeline, filter);
  const stage: Stage = readStage(pipeline, filter.subject, test) ?? ((rows) => passing(rows, test));
  addStep(pipeline, { kind: "filter", label: printFilter(filter), position: filter.position }, stage);
}

/** A filter passes when its subject or its tag lies under an `@optional` edge that does not exist. */
function rowTest(pipeline: Pipeline, { subject, operator, operand }: Filter): RowTest {
  const slot = slotOf(pipeline.run, subject);
  if (operand?.kind === "tag") {
    const tagSlot = addRead(pipeline, operand.source);
    const { test } = OPERATORS[operator];
    return (row) => {
      const value = valueAt(row, slot);
      const tag = valueAt(row, tagSlot);
      return value === undefined || tag === undefined || test(value, tag);
    };
  }
  const test = testAgainst(operator, constantOf(operand, pipeline.run.args));
  return (row) => {
    const value = valueAt(row, slot);
    return value === undefined || test(value);
  };
}

function* passing(rows: Iterable<PartialRow>, test: RowTest): Iterable<PartialRow> {
  for (const row of rows) if (test(row)) yield row;
}
