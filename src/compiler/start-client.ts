import childProcess, { type SpawnOptions } from "node:child_process";
import { API } from "typescript/sync";

/** A compiler collects garbage sooner than by default, on a core that is otherwise idle, unless the user has a say. */
const COLLECTOR = { GOGC: "65" };

/**
 * Lets the blocking client find and start the compiler, but in the mode where it serves many requests at once. The
 * client has no option for that, nor one to keep a crash off the user's terminal.
 */
export function startClient(flags: readonly string[] = []): API {
  const { spawn } = childProcess;
  childProcess.spawn = ((file: string, args: string[], options: SpawnOptions) =>
    spawn(file, [...args, "--async", ...flags], {
      ...options,
      stdio: [...(options.stdio as "pipe"[]).slice(0, 2), "ignore"],
      env: { ...COLLECTOR, ...process.env },
    })) as typeof spawn;
  try {
    return new API();
  } finally {
    childProcess.spawn = spawn;
  }
}
