import type { ChildProcess } from "node:child_process";

/** Resolves once the process has been reaped, which only the thread that started it can do. */
export async function endProcess(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.ref();
  child.kill("SIGKILL");
  await new Promise((resolve) => child.once("exit", resolve));
}
