import type { CompileError } from "../compile.js";

/** The names and string literals that a proof is likely to turn on. */
export type Clues = ReadonlySet<string>;

/** These stand around types of every kind, and so tell none from another. */
const COMMON = new Set(["Record", "Omit", "Pick", "Partial", "Promise", "undefined", "string", "number", "pkg"]);

export function tokensOf(text: string): string[] {
  return text.match(/"[^"\n]*"|[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}

/** The members on the way to the first error's deepest reason, the types in that reason, and the stand-ins that are a few literals. */
export function cluesOf(code: string, [error]: readonly CompileError[]): Clues {
  const lines = error?.message.split("\n") ?? [];
  const members = lines.flatMap((line) => /(?:[Pp]roperty|types of|returned by) '([^']*)'/.exec(line)?.[1] ?? []);
  const deepest = [lines.at(-1) ?? "", lines.findLast((line) => /^\s*Type '[A-Z]/.test(line)) ?? ""];
  // Later type arguments and alternatives are alike in too many places to tell anything.
  const types = deepest.flatMap((line) => Array.from(line.matchAll(/'([^',|{]*)[^']*'/g), ([, head = ""]) => head));
  const literals = Array.from(code.matchAll(/^type \w+ = ((?:"[^"\n]*"[\s|]*){1,24});$/gm), ([, all = ""]) =>
    tokensOf(all),
  ).flat();
  const tokens = [...members, ...types, ...literals].flatMap(tokensOf).filter((token) => !COMMON.has(token));
  // A key may be written with quotes or without.
  return new Set([...tokens, ...members.map((name) => `"${name}"`), ...literals.map((each) => each.slice(1, -1))]);
}
