import { printable } from "../../report/printable.js";
import { commandLine, type Pack } from "../pack/pack.js";
import type { Problem } from "../pack/problem.js";
import { count, indent, type Style } from "../pack/style.js";
import type { Change } from "../snapshots/change.js";
import { describeChange } from "../snapshots/describe-change.js";
import type { LintResult } from "./compare-lint.js";
import { lintPassed, type PackResult, packPassed } from "./test-pack.js";

/** A lint that is wrong on every pair would otherwise bury the first cause. */
const MAX_PROBLEMS_A_LINT = 8;

export function describeProblem({ message, detail, help }: Problem, { colors }: Style): string[] {
  return [
    `${colors.bold(colors.red("error"))}: ${printable(message)}`,
    ...(detail ? indent(detail, 4).map(printable) : []),
    ...(help ? [`  ${colors.cyan("help")}: ${printable(help)}`] : []),
  ];
}

/** Why a lint's test failed, and the command that comes next. */
export function describeLintResult(
  pack: Pack,
  { id, problems, changes }: LintResult,
  style: Style,
  ci: boolean,
): string[] {
  const lines = problems.slice(0, MAX_PROBLEMS_A_LINT).flatMap((problem) => describeProblem(problem, style));
  const more = problems.length - MAX_PROBLEMS_A_LINT;
  if (more > 0) lines.push(`and ${count(more, "more error")} of ${id}; add --pair NAME to see those of one pair`);
  if (changes.length === 0) return lines;
  const next = ci
    ? `run \`${commandLine(pack, "test", id, "--review")}\` on your own machine, and commit the result`
    : `run \`${commandLine(pack, "review")}\` to accept or reject each change`;
  const message = `${id} differs from test-outputs/${id}.json5 and its witnesses on ${count(changes.length, "pair")}`;
  return [
    ...lines,
    ...describeProblem({ message }, style),
    ...changes.flatMap((change) => [...describeChange(change, style), ...howToApprove(pack, change, style)]),
    `  ${style.colors.cyan("help")}: ${next}`,
  ];
}

export function howToApprove(pack: Pack, { lint, pair, regression }: Change, { colors }: Style): string[] {
  if (!regression) return [];
  const command = commandLine(pack, "review", lint, "--pair", pair, "--accept");
  return [`  ${colors.cyan("help")}: a bulk update does not approve a regression; if it is meant: ${command}`];
}

export function describePackResult(pack: Pack, result: PackResult, style: Style, ci: boolean): string[] {
  const blocks = [
    ...result.updated.map((change) => describeChange(change, style)),
    ...[...result.strays, ...result.pairProblems].map((problem) => describeProblem(problem, style)),
    ...result.lints.map((lint) => describeLintResult(pack, lint, style, ci)),
  ];
  return [...blocks.flatMap((block) => (block.length > 0 ? [...block, ""] : [])), summarize(result, style)];
}

export function summarize(result: PackResult, { colors }: Style): string {
  const { lints, pairCount, freshPairCount, updated } = result;
  const failed = lints.filter((lint) => !lintPassed(lint)).map(({ id }) => id);
  const cached = pairCount - freshPairCount;
  const parts = [
    `${count(lints.length, "lint")} on ${count(pairCount, "pair")}${cached > 0 ? ` (${cached} not run again)` : ""}`,
    ...(updated.length > 0 ? [`${count(updated.length, "change")} accepted`] : []),
    ...(failed.length > 0 ? [`failing: ${failed.join(", ")}`] : []),
  ];
  return `${packPassed(result) ? colors.green("passed") : colors.red("failed")}: ${parts.join("; ")}`;
}
