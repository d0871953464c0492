// The script of a worker thread: it answers each job with its result, and ends on `null`.
import { parentPort, workerData } from "node:worker_threads";
import type { Lint } from "../../lint/lint.js";
import { openWorkbench } from "../pairs/workbench.js";
import { type Job, runJob } from "./run-job.js";

const { scratch, lints } = workerData as { scratch: string; lints: Lint[] };
const bench = openWorkbench(scratch);

parentPort?.on("message", async (job: Job | null) => {
  let isOver = true;
  try {
    if (job) parentPort?.postMessage(await runJob(bench, lints, job));
    isOver = job === null;
  } finally {
    if (isOver) {
      bench.close();
      parentPort?.close();
    }
  }
});
