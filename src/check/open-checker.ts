import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { type Compiler, openCompiler } from "../compiler/compiler.js";
import type { HeadStart } from "../compiler/head-start.js";
import { HomeLost } from "../compiler/home-prover.js";
import { openRun, type Run } from "../packages/run.js";
import type { WorkOptions } from "./check-options.js";
import { type CheckedPackage, type Checker, checkPackage, type Task } from "./check-package.js";
import type { Thread } from "./supervise/thread.js";

/** One thread's means of checking packages, one after the other. */
export interface OpenChecker extends Checker {
  check(task: Task): Promise<CheckedPackage>;
  /** The next package gets a new one. */
  closeCompiler(): Promise<void>;
}

export function runOn({ scratch, signal, progress }: Thread, options: WorkOptions, cwd: string): Run {
  const cacheDirectory = resolve(cwd, options.cacheDirectory ?? join(homedir(), ".cache", "semver-witness"));
  return openRun({ scratch, cacheDirectory, signal, progress });
}

/** Starts the budget. The first compiler that it opens takes over `headStart`. */
export function openChecker(
  parts: Omit<Checker, "budget" | "proofs" | "compiler">,
  thread: Thread,
  headStart: HeadStart | undefined,
): OpenChecker {
  const budget = thread.startBudget(parts.config.limits);
  let compiler: Compiler | undefined;
  let provesAtHome = true;
  const checker: OpenChecker = {
    ...parts,
    budget,
    proofs: thread.proofs,
    compiler: () => (compiler ??= openCompiler({ supervision: budget.supervision, headStart, provesAtHome })),
    async closeCompiler(): Promise<void> {
      await compiler?.close();
      if (compiler) headStart = undefined;
      compiler = undefined;
    },
    check: (task) =>
      budget.spendOn(task.name, () =>
        checkPackage(task, checker).catch(async (error) => {
          if (!(error instanceof HomeLost)) throw error;
          await checker.closeCompiler();
          provesAtHome = false;
          return checkPackage(task, checker);
        }),
      ),
  };
  return checker;
}
