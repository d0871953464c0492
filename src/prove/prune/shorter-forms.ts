import { statementDeclarations } from "../../api/program/statements.js";
import { wordsOf } from "../../api/program/syntax.js";
import type { Compiler } from "../../compiler/compiler.js";
import type { ast } from "../../compiler/typescript.js";
import { USE_LINE } from "../assemble.js";
import type { CompileError } from "../compile.js";
import { withoutChecks } from "../emptiness.js";
import { cluesOf } from "./clues.js";
import { type Cut, cutsIn, withCuts } from "./cuts.js";

export interface ShorterForm {
  code: string;
  /** The same for the same cut in a later round. */
  key: string;
}

/** The kinds of cut that are tried together, where the errors speak for them. */
const BETS: readonly (readonly Cut["kind"][])[] = [
  ["members", "alternatives", "branch"],
  ["members", "operands"],
  ["members"],
  ["alternatives"],
  ["operands"],
  ["branch"],
  ["whole"],
];
/** How many single cuts are tried in a round, the largest first. */
const SINGLE_CUTS = 6;

/** Forms of a witness with less in its types. The likeliest come first, and none whose key is in `spoilt`. */
export function shorterFormsOf(
  compiler: Compiler,
  code: string,
  errors: readonly CompileError[],
  spoilt: ReadonlySet<string>,
): ShorterForm[] {
  const cuts = parsed(compiler, code, (file) => cutsIn(file, cluesOf(code, errors)));
  const keyOf = ({ from, to, text }: Cut): string => `${code.slice(from, to)} ${text}`;
  const bets = BETS.map((kinds) => cuts.filter(({ kind, isSafeBet }) => isSafeBet && kinds.includes(kind)));
  const saving = ({ kind, from, to, text }: Cut): number => (kind === "use" ? code.length : to - from - text.length);
  const singles = cuts
    .filter((cut) => !spoilt.has(keyOf(cut)))
    .sort((a, b) => Number(b.isFirst ?? 0) - Number(a.isFirst ?? 0) || saving(b) - saving(a));
  const plans = [...bets.filter((each) => each.length > 0), ...singles.slice(0, SINGLE_CUTS).map((cut) => [cut])];
  return [...new Map(plans.map((plan) => [plan.map(keyOf).join(), plan]))]
    .filter(([key]) => !spoilt.has(key))
    .map(([key, plan]) => ({ key, code: withoutUnused(compiler, withCuts(code, plan)) }));
}

/** Drops the declarations that the use does not come to, and the checks on those. */
function withoutUnused(compiler: Compiler, code: string): string {
  const start = code.search(USE_LINE);
  const [setUp, use] = [code.slice(0, start), code.slice(start)];
  const statements = parsed(compiler, setUp, (file) =>
    file.statements.map((statement) => {
      const text = setUp.slice(statement.pos, statement.end);
      const isRemovable = /^(type|interface|declare (const|function)) /.test(statement.getText());
      return {
        text,
        words: wordsOf(text),
        name: isRemovable ? statementDeclarations(statement)[0]?.name?.text : undefined,
      };
    }),
  );
  const own = withoutChecks(use);
  const needed = new Set([...wordsOf(own), ...statements.flatMap(({ name, words }) => (name ? [] : words))]);
  for (const word of needed) {
    for (const { name, words } of statements) if (name === word) for (const each of words) needed.add(each);
  }
  const isGone = ({ name }: { name: string | undefined }): boolean => name !== undefined && !needed.has(name);
  const gone = statements.filter(isGone).map(({ name }) => name);
  const checks = use
    .slice(own.length)
    .split("\n")
    .filter((line) => !wordsOf(line).some((word) => gone.includes(word)));
  const kept = statements.flatMap((each) => (isGone(each) ? [] : each.text)).join("");
  return `${kept.replace(/^(import .*\n)(?!import |\n)/m, "$1\n")}\n\n${own}${checks.join("\n")}`;
}

function parsed<T>({ api }: Compiler, text: string, read: (file: ast.SourceFile) => T): T {
  const lease = api.createSourceFile("/witness.ts", text);
  try {
    return read(lease.sourceFile);
  } finally {
    lease.dispose();
  }
}
