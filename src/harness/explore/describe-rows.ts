import type { Row, Value } from "../../query/runtime.js";
import { printable } from "../../report/printable.js";
import { count } from "../pack/style.js";

/** A table or, where that would not fit `columns`, one block a row. No value is cut short. */
export function describeRows(names: readonly string[], rows: readonly Row[], columns: number = Infinity): string {
  const cells = rows.map((row) => names.map((name) => cell(row[name] ?? null)));
  const widths = names.map((name, index) =>
    cells.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), name.length),
  );
  const total = count(rows.length, "row");
  if (widths.reduce((sum, width) => sum + width + 2, -2) > columns) {
    const margin = Math.max(...names.map((name) => name.length));
    const blocks = cells.map((row) =>
      row.map((text, index) => `${names[index]?.padStart(margin)}: ${text}`).join("\n"),
    );
    return [...blocks, total].join("\n\n");
  }
  const line = (row: readonly string[]): string =>
    row
      .map((text, index) => text.padEnd(widths[index] ?? 0))
      .join("  ")
      .trimEnd();
  return [line(names), line(widths.map((width) => "-".repeat(width))), ...cells.map(line), total].join("\n");
}

function cell(value: Value): string {
  return printable(typeof value === "string" && value !== "" ? value.replaceAll("\n", "\\n") : JSON.stringify(value));
}
