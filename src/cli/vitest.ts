// The entry point `semver-witness/vitest`. It lives here because it reads the environment.
import { fileURLToPath } from "node:url";
import { describe, expect, type TestContext, test } from "vitest";
import { findPack, packAt } from "../harness/pack/pack.js";
import { chooseLints } from "../harness/pack/pack-lints.js";
import type { Shard } from "../harness/pairs/pair.js";
import { describeLintResult, describeProblem } from "../harness/run/describe-result.js";
import { findStrays } from "../harness/run/find-strays.js";
import { type PackResult, testPack } from "../harness/run/test-pack.js";
import { isCi, terminalStyle } from "./authoring-terminal.js";

export interface LintTestOptions {
  /** The folder that holds `lints/`. Default: the nearest project, from the working directory up. */
  pack?: string | URL;
  /** Runs only this share of the pairs. `index` counts from 1. */
  shard?: Shard;
}

/** The first test waits for the whole run. The compiler has a time limit of its own. */
const NO_TIMEOUT = { timeout: 0 };

/** Registers the tests of `semver-witness test`: one for each lint, one for the pairs and one for stray files. */
export function registerLintTests({ pack: folder, shard }: LintTestOptions = {}): void {
  const pack = folder ? packAt(typeof folder === "string" ? folder : fileURLToPath(folder)) : findPack(process.cwd());
  const ids = chooseLints(pack, []);
  const [ci, style] = [isCi(), terminalStyle()];

  // A pair's programs cost far more than its queries, so the lints that vitest has selected share one run.
  let run: Promise<PackResult> | undefined;
  const result = ({ task }: TestContext): Promise<PackResult> => {
    const selected = task.suite?.tasks.filter(({ mode, name }) => mode !== "skip" && ids.includes(name));
    const update = expect.getState().snapshotState.snapshotUpdateState === "all";
    run ??= testPack(pack, { ci, shard, update, filters: selected?.map(({ name }) => name) });
    return run;
  };

  describe("lints", () => {
    for (const id of ids) {
      test(id, NO_TIMEOUT, async (context) => {
        const own = (await result(context)).lints.find((lint) => lint.id === id);
        failWith(own ? describeLintResult(pack, own, style, ci) : [`${id} was not run`]);
      });
    }
    test("every pair builds and loads", NO_TIMEOUT, async (context) => {
      failWith((await result(context)).pairProblems.flatMap((problem) => describeProblem(problem, style)));
    });
    test("every snapshot and witness has its lint", () => {
      failWith(findStrays(pack).flatMap((problem) => describeProblem(problem, style)));
    });
  });
}

function failWith(lines: readonly string[]): void {
  if (lines.length === 0) return;
  // The cause lies in the pack's files, so a stack trace would only mislead.
  throw Object.assign(new Error(`\n${lines.join("\n")}`), { name: "LintTestFailure", stack: "" });
}
