import { totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { toolRoot } from "../../tool-root.js";
import { paceCollector } from "./tune-engine.js";

/** Below this a thread may die before it can say what it was doing. */
const LEAST_HEAP_MEGABYTES = 256;

const PACE_MILLISECONDS = 1500;

let ahead: Worker | undefined;

/** For a process that is about to check. If it never does, the thread does not keep it alive. */
export function startWorkerAhead(): void {
  ahead = newWorker(undefined, { ownsProcess: true });
  ahead.unref();
  setInterval(paceCollector, PACE_MILLISECONDS).unref();
}

/** The heap is capped by a limit that is known before the thread starts. Any other holds through the meter. */
export function startWorker(memoryLimitMegabytes: number | undefined): Worker {
  const worker = ahead ?? newWorker(memoryLimitMegabytes);
  ahead = undefined;
  worker.ref();
  return worker;
}

function newWorker(memoryLimitMegabytes: number = totalmem() / 2 ** 20, workerData?: object): Worker {
  // A thread cannot load TypeScript source, so it runs the build even when this file is run from source.
  return new Worker(join(toolRoot(), "dist", "check", "supervise", "worker-entry.cjs"), {
    execArgv: [],
    workerData,
    resourceLimits: {
      maxOldGenerationSizeMb: Math.max(LEAST_HEAP_MEGABYTES, memoryLimitMegabytes),
      maxYoungGenerationSizeMb: 96,
      stackSizeMb: 8,
    },
  });
}
