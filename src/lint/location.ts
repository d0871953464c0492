import type { Span } from "../api/program/span.js";

/** A range in one version's file. `file` is relative to the package, with `/`. Columns count UTF-16 units from 1. */
export interface Location {
  side: "baseline" | "current";
  file: string;
  line: number;
  column: number;
  endLine: number;
  /** One past the last character. */
  endColumn: number;
}

export function startsAt({ side, line, column }: Location, span: Span): boolean {
  return span.side === side && span.beginLine === line && span.beginColumn === column;
}
