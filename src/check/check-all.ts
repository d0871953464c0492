import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { HeadStart } from "../compiler/head-start.js";
import { parseSource } from "../packages/package-source.js";
import { realPath } from "../packages/paths.js";
import { UserError } from "../user-error.js";
import { assembleReport, type Outcome } from "./assemble-report.js";
import type { WorkOptions } from "./check-options.js";
import type { CheckedPackage, Task } from "./check-package.js";
import { trackAcceptances } from "./config/acceptances.js";
import { configuredLints, isNeeded } from "./config/configured-lints.js";
import { layerWith, setting } from "./config/layer.js";
import { projectConfig } from "./config/project-config.js";
import { locateBaseline } from "./locate-baseline.js";
import { locateCurrent } from "./locate-current.js";
import { openChecker, runOn } from "./open-checker.js";
import { prepareRelease } from "./prepare-sides.js";
import type { Report } from "./report.js";
import { type Selected, selectPackages } from "./select-packages.js";
import type { ThreadOptions } from "./side-by-side/offer.js";
import type { Thread } from "./supervise/thread.js";
import { UPDATES } from "./version-rules.js";

/** The work of a check, on its own thread. The first compiler that it opens takes over `headStart`. */
export async function checkAll(
  { line, ...options }: ThreadOptions,
  thread: Thread,
  headStart?: HeadStart,
): Promise<Report> {
  const cwd = workingDirectory(options);
  if (options.releaseType !== undefined && !UPDATES.includes(options.releaseType)) {
    throw new UserError(`unknown release type "${options.releaseType}"`, { help: "use major, minor or patch" });
  }
  if (line?.isSpare) {
    return (await import("./side-by-side/take-offers.js")).takeOffers(line.port, { options, cwd }, thread, headStart);
  }
  const run = runOn(thread, options, cwd);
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
  const names = packages.map(({ name }) => name);
  const config = await projectConfig(current, names, options, cwd);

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

  const checker = openChecker({ run, cwd, options, config, acceptances: trackAcceptances() }, thread, headStart);
  const results = new Map<Task, CheckedPackage | UserError>();
  const attempt = async (task: Task, work: Promise<CheckedPackage | undefined>): Promise<void> => {
    const result = await orError(work);
    // The failure may have been the compiler's own.
    if (result instanceof UserError) await checker.closeCompiler();
    if (result) results.set(task, result);
  };
  const ready = tasks.filter((task): task is Task => !(task instanceof UserError));
  const open = (): Task[] => ready.filter((task) => !results.has(task));
  // The witness folder needs more of a comparison than another thread can hand over.
  const offers =
    line && ready.length > 1 && !witnesses
      ? (await import("./side-by-side/make-offers.js")).openOffers(line.port, { current, names }, checker)
      : undefined;
  const downloads = Promise.allSettled(
    ready.map((task) => !("none" in task.baseline) && prepareRelease(task.baseline, task, checker)),
  );
  try {
    if (offers) for (const task of ready) await attempt(task, offers.make(task));
    for (const task of open()) if (!offers || offers.take(task)) await attempt(task, checker.check(task));
    if (offers) for (const task of open()) await attempt(task, offers.collect(task));
  } finally {
    await Promise.all([checker.closeCompiler(), downloads]);
  }
  const outcomes = tasks.map((task, index): Outcome => {
    const result = task instanceof UserError ? task : (results.get(task) as CheckedPackage | UserError);
    return result instanceof UserError
      ? { name: names[index] ?? "", error: result }
      : { ...result, task: task as Task };
  });
  witnesses?.write(outcomes.flatMap((outcome) => ("error" in outcome ? [] : outcome)));
  const report = assembleReport(outcomes, checker.acceptances.stale());
  const doubts = tasks.flatMap(
    (task) => ("baseline" in task && "none" in task.baseline && task.baseline.warning) || [],
  );
  return { ...report, warnings: [...warnings, ...doubts, ...report.warnings] };
}

function workingDirectory({ cwd = "." }: WorkOptions): string {
  if (existsSync(cwd)) return realPath(cwd);
  throw new UserError("no such folder", { place: { file: cwd }, help: "give a working directory that exists" });
}
