import { totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { toolRoot } from "../../tool-root.js";

/** Below this a thread may die before it can say what it was doing. */
const LEAST_HEAP_MEGABYTES = 256;

/** The config, which may also set a limit, is read on that thread. Its limit holds too, through the meter. */
export function startWorker(memoryLimitMegabytes: number = totalmem() / 2 ** 20): Worker {
  // A thread cannot load TypeScript source, so it runs the build even when this file is run from source.
  return new Worker(join(toolRoot(), "dist", "check", "supervise", "worker.js"), {
    execArgv: [],
    resourceLimits: {
      maxOldGenerationSizeMb: Math.max(LEAST_HEAP_MEGABYTES, memoryLimitMegabytes),
      maxYoungGenerationSizeMb: 96,
      stackSizeMb: 8,
    },
  });
}
