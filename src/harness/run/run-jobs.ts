import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { Lint } from "../../lint/lint.js";
import { toolRoot } from "../../tool-root.js";
import { withScratch } from "../pack/scratch.js";
import { openWorkbench } from "../pairs/workbench.js";
import { type Job, type JobResult, runJob } from "./run-job.js";

/** Below this, starting one more thread and its compiler costs more than it saves. */
const JOBS_A_THREAD = 8;
/** Each thread has a compiler process, of a few hundred megabytes. */
const MAX_THREADS = 8;

interface Lane {
  run(job: Job): Promise<JobResult>;
  close(): Promise<unknown>;
}

/**
 * Runs jobs side by side. Calls to the compiler block, so each lane is a thread of its own.
 * A job is made only when its turn comes, so that it can leave out what earlier results have settled.
 */
export function runJobs(
  lints: readonly Lint[],
  jobs: readonly (() => Job | undefined)[],
  onResult: (job: Job, result: JobResult) => void,
): Promise<void> {
  const threads = Math.min(availableParallelism(), MAX_THREADS, Math.floor(jobs.length / JOBS_A_THREAD));
  const queue = [...jobs];
  const drain = async (lane: Lane): Promise<void> => {
    try {
      for (let next = queue.shift(); next; next = queue.shift()) {
        const job = next();
        if (job) onResult(job, await lane.run(job));
      }
    } finally {
      // After an error the other lanes stop too.
      queue.length = 0;
      await lane.close();
    }
  };
  return withScratch(async (folders) => {
    const scratch = folders.folder();
    const lanes =
      threads < 2 ? [ownLane(scratch, lints)] : Array.from({ length: threads }, () => threadLane(scratch, lints));
    const failure = (await Promise.allSettled(lanes.map(drain))).find((end) => end.status === "rejected");
    if (failure) throw failure.reason;
  });
}

function ownLane(scratch: string, lints: readonly Lint[]): Lane {
  const bench = openWorkbench(scratch);
  return {
    async run(job): Promise<JobResult> {
      const result = await runJob(bench, lints, job);
      // Lets Ctrl-C in.
      await setImmediate();
      return result;
    },
    close: async (): Promise<void> => bench.close(),
  };
}

function threadLane(scratch: string, lints: readonly Lint[]): Lane {
  // A thread cannot load TypeScript source, so it runs the build even when this file is run from source.
  const script = join(toolRoot(), "dist", "harness", "run", "job-worker.js");
  const worker = new Worker(script, { workerData: { scratch, lints }, execArgv: [] });
  const exit = new Promise((resolve) => worker.once("exit", resolve));
  return {
    async run(job): Promise<JobResult> {
      worker.postMessage(job);
      return (await once(worker, "message"))[0];
    },
    close(): Promise<unknown> {
      worker.postMessage(null);
      return exit;
    },
  };
}
