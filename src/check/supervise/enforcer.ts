import { SAMPLE_MILLISECONDS } from "../../compiler/resident-size.js";
import { DEFAULT_LIMITS, type Resource } from "../../compiler/supervision.js";
import type { UserError } from "../../user-error.js";
import { budgetError } from "./budget-error.js";
import { type Activity, type Notice, STOPS } from "./messages.js";
import { openMeter } from "./meter.js";
import { watchProcess } from "./watch-process.js";

/** The supervisor's side of the budget. */
export interface Enforcer {
  readonly stop: Int32Array;
  hear(notice: Notice): void;
  errorFor(resource: Resource): UserError;
  /** Tells the thread to stop, and ends the compiler that it may be waiting for. */
  abort(): void;
  close(): void;
}

/** How long a thread may take to notice a spent budget. During proofs it still has a report to write. */
const GRACE_SECONDS = { analysis: 1, proofs: 10 };
/** Writing that report may take this many times the memory limit. */
const MEMORY_OVERDRAFT = 1.25;

/** `giveUp` is called where the thread does not stop of itself. */
export function openEnforcer(giveUp: (error: UserError) => void): Enforcer {
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const meter = openMeter();
  let limits = DEFAULT_LIMITS;
  let activity: Activity | undefined;
  /** On the meter's clock, within the present activity. */
  let stoppedAt: number | undefined;
  const errorFor = (resource: Resource): UserError => budgetError(resource, limits, activity);
  const kill = (pid: number): void => {
    try {
      if (meter.pids.has(pid)) process.kill(pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  const killCompilers = (): void => meter.pids.forEach(kill);

  async function enforce(): Promise<void> {
    const sampled = activity;
    const megabytes = sampled ? await meter.megabytes() : 0;
    if (!activity || activity !== sampled) return;
    const over = meter.seconds() > limits.seconds ? "time" : megabytes > limits.megabytes ? "memory" : undefined;
    Atomics.compareExchange(stop, 0, 0, STOPS.indexOf(over));
    const reason = STOPS[Atomics.load(stop, 0)];
    if (reason === undefined || reason === "abort") return;
    // Provers end themselves, and the report on what they did needs the compiler that holds the API.
    const isProving = activity.phase === "proofs";
    if (!isProving) killCompilers();
    const isOverdrawn =
      isProving &&
      stoppedAt !== undefined &&
      meter.seconds() - stoppedAt > 0.5 &&
      megabytes > limits.megabytes * MEMORY_OVERDRAFT;
    stoppedAt ??= meter.seconds();
    if (isOverdrawn) giveUp(errorFor("memory"));
    else if (meter.seconds() - stoppedAt > GRACE_SECONDS[isProving ? "proofs" : "analysis"]) giveUp(errorFor(reason));
  }
  const timer = setInterval(enforce, SAMPLE_MILLISECONDS);

  return {
    stop,
    errorFor,
    hear(notice): void {
      if (notice.kind === "limits") limits = notice.limits;
      if (notice.kind === "process") meter.pids[notice.isAlive ? "add" : "delete"](notice.pid);
      // A process may have been starting when the abort came.
      if (STOPS[Atomics.load(stop, 0)] === "abort") killCompilers();
      if (notice.kind === "watch") watchProcess(notice.watch, notice.state, () => kill(notice.watch.pid));
      if (notice.kind === "activity") {
        [activity, stoppedAt] = [notice.activity, undefined];
        meter.setRunning(activity !== undefined);
      }
    },
    abort(): void {
      Atomics.store(stop, 0, STOPS.indexOf("abort"));
      killCompilers();
    },
    close(): void {
      clearInterval(timer);
      killCompilers();
    },
  };
}
