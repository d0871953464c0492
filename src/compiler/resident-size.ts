import { readFileSync } from "node:fs";

/** The memory that a process holds, in megabytes. 0 once it has ended. */
export async function residentSize(pid: number): Promise<number> {
  try {
    if (process.platform === "linux") {
      return Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0) / 1024;
    }
    const { default: pidusage } = await import("pidusage");
    return (await pidusage(pid)).memory / 2 ** 20;
  } catch {
    return 0;
  }
}

/** Reading `/proc` is nearly free. Elsewhere each sample starts a process. */
export const SAMPLE_MILLISECONDS: number = process.platform === "linux" ? 40 : 500;
