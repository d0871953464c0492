import type { Lint } from "../lint/lint.js";
import { printable } from "./printable.js";

export function lintTable(lints: readonly Lint[]): string {
  const rows = [
    ["LINT", "LEVEL", "UPDATE", "GROUPS", "TITLE"],
    ...lints.map(({ id, level, requiredUpdate, groups, title }) => [
      id,
      level,
      requiredUpdate,
      groups.join(",") || "-",
      printable(title),
    ]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(width(column)))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export function lintListJson(lints: readonly Lint[]): string {
  const entries = lints.map(({ id, title, description, about, level, requiredUpdate, groups, reference, witness }) => ({
    id,
    title,
    description,
    about,
    level,
    requiredUpdate,
    groups,
    reference: reference ?? null,
    hasWitness: !("none" in witness),
  }));
  return `${JSON.stringify({ schemaVersion: 1, lints: entries }, null, 2)}\n`;
}
