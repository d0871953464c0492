import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { type Compiler, openCompiler } from "../compiler/compiler.js";
import type { HeadStart } from "../compiler/head-start.js";
import { HomeLost } from "../compiler/home-prover.js";
import { parseSource } from "../packages/package-source.js";
import { openRun } from "../packages/run.js";
import { UserError } from "../user-error.js";
import { assembleReport, type Outcome } from "./assemble-report.js";
import type { WorkOptions } from "./check-options.js";
import { type CheckedPackage, type Checker, checkPackage, type Task } from "./check-package.js";
import { trackAcceptances } from "./config/acceptances.js";
import { configuredLints, isNeeded } from "./config/configured-lints.js";
import { layerWith, setting } from "./config/layer.js";
import { projectConfig } from "./config/project-config.js";
import { locateBaseline } from "./locate-baseline.js";
import { locateCurrent } from "./locate-current.js";
import type { Report } from "./report.js";
import { type Selected, selectPackages } from "./select-packages.js";
import type { Thread } from "./supervise/thread.js";
import { UPDATES } from "./version-rules.js";

/** The work of a check, on its own thread. The first compiler that it opens takes over `headStart`. */
export async function checkAll(options: WorkOptions, thread: Thread, headStart?: HeadStart): Promise<Report> {
  const cwd = workingDirectory(options);
  if (options.releaseType !== undefined && !UPDATES.includes(options.releaseType)) {
    throw new UserError(`unknown release type "${options.releaseType}"`, { help: "use major, minor or patch" });
  }
  const run = openRun({
    scratch: thread.scratch,
    cacheDirectory: resolve(cwd, options.cacheDirectory ?? join(homedir(), ".cache", "semver-witness")),
    signal: thread.signal,
    progress: thread.progress,
  });
  const witnesses =
    options.witnessDirectory === undefined
      ? undefined
      : (await import("./witness-folder.js")).witnessFolder(
          resolve(cwd, options.witnessDirectory),
          options.witnessDirectory,
          thread.removeAtEnd,
        );
  const current = await locateCurrent(options.current, cwd, run);
  const { packages, isWorkspace, warnings } = selectPackages(current, options.packages ?? [], cwd);
  const config = await projectConfig(
    current,
    packages.map(({ name }) => name),
    options,
    cwd,
  );

  const orError = <T>(work: Promise<T>): Promise<T | UserError> =>
    work.catch((error) => (isWorkspace && error instanceof UserError ? error : Promise.reject(error)));
  const planTask = async ({ name, current }: Selected): Promise<Task> => {
    const layers = config.layersFor(name);
    const lints = (await configuredLints(layers, run.once)).filter(isNeeded);
    const from = layerWith(layers, "baseline");
    const source = from && parseSource(from.settings.baseline ?? "", from.directory);
    const baseline = await locateBaseline(
      source,
      current,
      {
        cwd,
        isOneOfMany: packages.length > 1 && !from?.isOfOnePackage,
        mayBeNew: setting(layers, "requireBaseline") === false,
      },
      run,
    );
    return { name, current, baseline, layers, lints };
  };
  const planned = packages.map((selected) => orError(planTask(selected)));
  // Nothing may still be writing when a failure removes the scratch folder.
  await Promise.allSettled(planned);
  const tasks = await Promise.all(planned);

  const budget = thread.startBudget(config.limits);
  let compiler: Compiler | undefined;
  let provesAtHome = true;
  const closeCompiler = async (): Promise<void> => {
    await compiler?.close();
    if (compiler) headStart = undefined;
    compiler = undefined;
  };
  const checker: Checker = {
    run,
    cwd,
    options,
    config,
    budget,
    proofs: thread.proofs,
    acceptances: trackAcceptances(),
    compiler: () => (compiler ??= openCompiler({ supervision: budget.supervision, headStart, provesAtHome })),
  };
  const checkOne = (task: Task): Promise<CheckedPackage> =>
    checkPackage(task, checker).catch(async (error) => {
      if (!(error instanceof HomeLost)) throw error;
      await closeCompiler();
      provesAtHome = false;
      return checkPackage(task, checker);
    });
  const outcomes: Outcome[] = [];
  try {
    for (const [index, task] of tasks.entries()) {
      const name = packages[index]?.name ?? "";
      const result = task instanceof UserError ? task : await orError(budget.spendOn(name, () => checkOne(task)));
      // The failure may have been the compiler's own.
      if (result instanceof UserError) await closeCompiler();
      outcomes.push(result instanceof UserError ? { name, error: result } : { ...result, task: task as Task });
    }
  } finally {
    await closeCompiler();
  }
  witnesses?.write(outcomes.flatMap((outcome) => ("error" in outcome ? [] : outcome)));
  const report = assembleReport(outcomes, checker.acceptances.stale());
  const doubts = tasks.flatMap(
    (task) => ("baseline" in task && "none" in task.baseline && task.baseline.warning) || [],
  );
  return { ...report, warnings: [...warnings, ...doubts, ...report.warnings] };
}

function workingDirectory({ cwd = "." }: WorkOptions): string {
  if (existsSync(cwd)) return realpathSync(cwd);
  throw new UserError("no such folder", { place: { file: cwd }, help: "give a working directory that exists" });
}
