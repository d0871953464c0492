import type { Limits, Resource, Watch } from "../../compiler/supervision.js";
import type { ErrorPlace } from "../../user-error.js";
import type { WorkOptions } from "../check-options.js";
import type { Report } from "../report.js";
import type { Phase, Timings } from "../timings.js";

/** What the clock is running for. In `prepare` that is only the compiler, as it emits declarations. */
export interface Activity {
  name: string;
  phase: Phase;
}

/** From the working thread to its supervisor. */
export type Notice =
  | { kind: "progress"; message: string }
  | { kind: "limits"; limits: Limits }
  | { kind: "activity"; activity: Activity | undefined }
  | { kind: "process"; pid: number; isAlive: boolean }
  | { kind: "watch"; watch: Watch; state: Int32Array }
  | { kind: "folder"; path: string }
  | { kind: "timings"; timings: Timings }
  | Ending;

/** Copying an error between threads drops its class and its own fields, so they travel beside it. */
export type Ending =
  | { kind: "report"; report: Report }
  | { kind: "refusal"; message: string; place: ErrorPlace | undefined; help: string | undefined }
  | { kind: "fault"; error: unknown; fields: object };

/** From the supervisor. `stop` is shared memory, which a thread can read without returning to its event loop. */
export type Order = { kind: "start"; options: WorkOptions; stop: Int32Array } | { kind: "abort" };

/** `stop` holds an index into this. */
export const STOPS: readonly (Resource | "abort" | undefined)[] = [undefined, "time", "memory", "abort"];
