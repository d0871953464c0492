import { residentSize } from "../../compiler/resident-size.js";

/** What a check has used. The clock stands still during downloads and builds. */
export interface Meter {
  /** The compiler's processes. */
  readonly pids: Set<number>;
  setRunning(isRunning: boolean): void;
  seconds(): number;
  megabytes(): Promise<number>;
}

/** What a program that calls the library holds beyond a bare Node process is not the check's. */
const BARE_NODE_MEGABYTES = 50;

export function openMeter(): Meter {
  const ownSize = (): number => process.memoryUsage.rss() / 2 ** 20;
  const callers = Math.max(0, ownSize() - BARE_NODE_MEGABYTES);
  const pids = new Set<number>();
  let earlier = 0;
  let since: number | undefined;
  const seconds = (): number => earlier + (since === undefined ? 0 : (performance.now() - since) / 1000);
  return {
    pids,
    seconds,
    setRunning(isRunning): void {
      earlier = seconds();
      since = isRunning ? performance.now() : undefined;
    },
    megabytes: async () =>
      (await Promise.all(Array.from(pids, residentSize))).reduce((sum, size) => sum + size, ownSize() - callers),
  };
}
