import { spawn } from "node:child_process";
import type { Supervision } from "../../compiler/supervision.js";

/** What the provers need that work in folders and processes of their own. */
export interface Workplace {
  /** A new, empty folder, which the owner removes. */
  folder(): string;
  supervision: Supervision;
  /** Whether a witness may run the package's code. */
  runsWitnesses: boolean;
  /** The folder of a release of `typescript`, or why there is none. */
  compiler(version: string): Promise<{ directory: string } | { missing: string }>;
}

export interface Ended {
  /** Null where it was ended from outside. */
  exitCode: number | null;
  output: string;
}

/** The most of a process's output that is kept. Results go through files, or are far shorter. */
const MAX_OUTPUT = 2 ** 24;

/** Runs this Node with an empty environment, under the check's budget. */
export function runNode(
  args: readonly string[],
  cwd: string,
  { supervision }: Workplace,
  seconds: number,
): Promise<Ended> {
  return new Promise((resolve, reject) => {
    // Windows starts no program without its own folder.
    const env = process.platform === "win32" ? { SystemRoot: process.env.SystemRoot } : {};
    const child = spawn(process.execPath, args, {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe"],
      timeout: seconds * 1000,
      killSignal: "SIGKILL",
    });
    const { pid } = child;
    let output = "";
    if (pid) supervision.onStart(pid);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        if (output.length < MAX_OUTPUT) output += text;
      });
    }
    child.on("error", reject).on("close", (exitCode) => {
      if (pid) supervision.onEnd(pid);
      resolve({ exitCode, output });
    });
  });
}
