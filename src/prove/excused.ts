// Users compile with `skipLibCheck`, so a declaration need not pass the checks that its copy in a witness meets.
import type { Copy } from "./assemble.js";

/**
 * An unmet constraint, an index that is not known to be a key, a reserved name, and a member at odds with a base or an index
 * signature. None changes the declared type.
 */
const HARMLESS_IN_A_COPY = new Set([2344, 2559, 2536, 1214, 1215, 2320, 2430, 2411]);

export function isExcusable({ code, line }: { code: number; line: number }, copies: readonly Copy[]): boolean {
  return HARMLESS_IN_A_COPY.has(code) && copies.some((copy) => line >= copy.line && line < copy.line + copy.lineCount);
}

/** Tells the compiler to pass over these lines, so that the witness compiles as it did in the prover. */
export function withExcuses(code: string, lines: ReadonlySet<number>): string {
  if (lines.size === 0) return code;
  const excuse = "// @ts-ignore: as in the package's declarations";
  return code
    .split("\n")
    .flatMap((line, index) => (lines.has(index) ? [excuse, line] : line))
    .join("\n");
}
