import { STRING_LITERAL } from "../api/program/syntax.js";

/** The compiler sends each error with its whole line, so one long line of many errors would flood the channel. */
const LONGEST_LINE = 1000;
const WRAPPED_WIDTH = 100;
const BREAK_POINT = new RegExp(`${STRING_LITERAL.source}|//.*|([,;|]) `, "g");

/** Indents a witness, where a line that ends with `{` opens a level and one that starts with `}` closes it. */
export function layOut(text: string): string {
  let depth = 0;
  const lines = text.split("\n").map((raw) => {
    const line = raw.trim();
    if (line.startsWith("}")) depth = Math.max(0, depth - 1);
    const indent = "  ".repeat(depth);
    if (line.endsWith("{")) depth++;
    return line === "" ? "" : indent + (line.length > LONGEST_LINE ? wrap(line, `${indent}  `) : line);
  });
  return lines.join("\n");
}

function wrap(line: string, indent: string): string {
  let start = 0;
  return line.replace(BREAK_POINT, (match, separator: string | undefined, offset: number) => {
    if (separator === undefined || offset - start < WRAPPED_WIDTH) return match;
    start = offset;
    return `${separator}\n${indent}`;
  });
}
