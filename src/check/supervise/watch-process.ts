import { residentSize, SAMPLE_MILLISECONDS } from "../../compiler/resident-size.js";
import type { Watch } from "../../compiler/supervision.js";

/** Either thread may close a watch, through memory that they share. Only the first succeeds. */
export function closeWatch(state: Int32Array): boolean {
  return Atomics.compareExchange(state, 0, 0, 1) === 0;
}

/** Calls `end` when the process passes its limits, unless the watch is closed first. */
export function watchProcess({ pid, seconds, megabytes }: Watch, state: Int32Array, end: () => void): void {
  const since = performance.now();
  let first: number | undefined;
  const timer = setInterval(async () => {
    if (Atomics.load(state, 0) !== 0) return clearInterval(timer);
    const size = await residentSize(pid);
    first ??= size;
    if ((size > 2 * first + megabytes || performance.now() - since > seconds * 1000) && closeWatch(state)) end();
  }, SAMPLE_MILLISECONDS).unref();
}
