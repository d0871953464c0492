import type picocolors from "picocolors";
import { printable } from "../../report/printable.js";

export interface Style {
  colors: ReturnType<typeof picocolors.createColors>;
  /** Of the terminal. Without one, lines are left whole. */
  columns?: number;
}

/** Breaks a line at spaces, where it has any, and indents the rest under it. */
export function wrap(line: string, { columns = Number.POSITIVE_INFINITY }: Style): string[] {
  const width = Math.max(columns, 40);
  const margin = " ".repeat(Math.min(line.search(/\S|$/) + 4, 12));
  const lines: string[] = [];
  let rest = printable(line).replaceAll("\t", "  ");
  while (rest.length > width) {
    const space = rest.lastIndexOf(" ", width);
    const end = space > width / 2 ? space : width;
    lines.push(rest.slice(0, end));
    rest = margin + rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

export function indent(text: string, spaces: number): string[] {
  return text.split("\n").map((line) => " ".repeat(spaces) + line);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
