import { rmSync } from "node:fs";
import type { MessagePort } from "node:worker_threads";
import { UserError } from "../user-error.js";
import type { CheckOptions } from "./check-options.js";
import type { Report } from "./report.js";
import type { ThreadOptions } from "./side-by-side/offer.js";
import { openSpareThreads } from "./side-by-side/spare-threads.js";
import { openEnforcer } from "./supervise/enforcer.js";
import type { Ending, Notice, Order } from "./supervise/messages.js";
import { startWorker } from "./supervise/start-worker.js";

/** After an abort, the thread has this long to end what it has started. */
const ABORT_GRACE_MILLISECONDS = 500;

/**
 * Compares a package, or each package of a workspace, with its baseline. It prints nothing, and leaves no process and
 * no temporary file behind. It rejects with a `UserError` where there can be no report; a workspace member that
 * cannot be checked is listed in `errors` instead. The work runs on another thread, so this one is never blocked.
 */
export async function check({ signal, onProgress, onTimings, ...options }: CheckOptions = {}): Promise<Report> {
  signal?.throwIfAborted();
  const worker = startWorker(options.memoryLimitMegabytes);
  const order = (message: Order, ports?: MessagePort[]): void => worker.postMessage(message, ports);
  const folders = new Set<string>();
  let end: (ending: Ending) => void = () => {};
  const ended = new Promise<Ending>((resolve) => (end = resolve));
  const fail = (error: unknown): void => end({ kind: "fault", error, fields: {} });
  const enforcer = openEnforcer(fail);
  const spares = openSpareThreads(options, (notice) => hear(notice));

  let interruption: { reason: unknown; timer: NodeJS.Timeout } | undefined;
  const interrupt = (reason: unknown): void => {
    interruption ??= { reason, timer: setTimeout(fail, ABORT_GRACE_MILLISECONDS) };
    enforcer.abort();
    order({ kind: "abort" });
  };
  const onAbort = (): void => interrupt(signal?.reason);
  signal?.addEventListener("abort", onAbort);

  const hear = (notice: Notice): void => {
    if (notice.kind === "folder") folders.add(notice.path);
    if (notice.kind === "report" || notice.kind === "refusal" || notice.kind === "fault") end(notice);
    try {
      if (notice.kind === "progress" && !interruption) onProgress?.(notice.message);
      if (notice.kind === "timings" && !interruption) onTimings?.(notice.timings);
    } catch (error) {
      interrupt(error);
    }
  };
  worker.on("message", (notice: Notice) => {
    enforcer.hear(notice);
    spares.hear(notice);
    hear(notice);
  });
  worker.on("error", (error: NodeJS.ErrnoException) =>
    fail(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? enforcer.errorFor("memory") : error),
  );
  worker.on("exit", () => fail(new Error("the check's thread ended without a result")));

  try {
    const withLine: ThreadOptions = { ...options, line: { port: spares.port, isSpare: false } };
    order({ kind: "start", options: withLine, stop: enforcer.stop }, [spares.port]);
    const ending = await ended;
    if (interruption) throw interruption.reason;
    if (ending.kind === "report") return ending.report;
    throw errorOf(ending);
  } finally {
    signal?.removeEventListener("abort", onAbort);
    clearTimeout(interruption?.timer);
    // A thread that waits for the compiler can be ended only once that has gone.
    enforcer.abort();
    await Promise.all([worker.terminate(), spares.close()]);
    enforcer.close();
    for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function errorOf(ending: Exclude<Ending, { kind: "report" }>): unknown {
  if (ending.kind === "fault") return Object.assign(ending.error as Error, ending.fields);
  // The message already starts with the place.
  return Object.assign(new UserError(ending.message, { help: ending.help }), { place: ending.place });
}
