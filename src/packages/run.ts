import { setMaxListeners } from "node:events";
import type { Scratch } from "./scratch.js";

/** What every step of one run shares. */
export interface Run {
  scratch: Scratch;
  cacheDirectory: string;
  signal: AbortSignal | undefined;
  progress(message: string): void;
  /** Does `work` the first time that `key` is asked for in this run, and gives the same result after that. */
  once<T>(key: string, work: () => T): T;
}

export function openRun(parts: Omit<Run, "once">): Run {
  // Each download that is under way listens to it, and Node would take more than ten for a leak.
  if (parts.signal) setMaxListeners(0, parts.signal);
  const results = new Map<string, unknown>();
  return {
    ...parts,
    once<T>(key: string, work: () => T): T {
      if (!results.has(key)) results.set(key, work());
      return results.get(key) as T;
    },
  };
}
