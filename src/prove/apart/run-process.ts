import { spawn } from "node:child_process";
import { type CutOff, outOfBudget } from "../../compiler/prover.js";
import { SAMPLE_MILLISECONDS } from "../../compiler/resident-size.js";
import type { Supervision } from "../../compiler/supervision.js";

export interface Ended {
  /** Null where it was ended from outside. */
  exitCode: number | null;
  output: string;
  /** The limit that ended it. */
  cutOff?: CutOff;
}

/** Why a process gave no answer. */
export interface Unfinished {
  unfinished: string;
  cutOff?: CutOff;
}

/** The most of a process's output that is kept. Results go through files, or are far shorter. */
const MAX_OUTPUT = 2 ** 24;

/** Runs a program with an empty environment, under the check's budget. That holds for no process which it starts. */
export async function runProcess(
  [file, ...args]: readonly [string, ...string[]],
  cwd: string,
  seconds: number,
  supervision: Supervision,
): Promise<Ended> {
  const since = performance.now();
  const limitReached = (): CutOff | undefined => {
    const spent = supervision.spent();
    if (spent) return outOfBudget(spent);
    const isLate = performance.now() - since > seconds * 1000;
    return isLate ? { kind: "witness-time", reason: `the witness needs more than ${seconds} s` } : undefined;
  };
  let cutOff = limitReached();
  if (cutOff) return { exitCode: null, output: "", cutOff };

  // Windows starts no program without its own folder.
  const env = process.platform === "win32" ? { SystemRoot: process.env.SystemRoot } : {};
  const child = spawn(file, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  if (child.pid) supervision.onStart(child.pid);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      if (output.length < MAX_OUTPUT) output += text;
    });
  }
  const watch = setInterval(() => {
    cutOff ??= limitReached();
    if (cutOff) child.kill("SIGKILL");
  }, SAMPLE_MILLISECONDS);
  try {
    const exitCode = await new Promise<number | null>((resolve, reject) =>
      child.on("error", reject).on("close", resolve),
    );
    return cutOff ? { exitCode: null, output, cutOff } : { exitCode, output };
  } finally {
    clearInterval(watch);
    if (child.pid) supervision.onEnd(child.pid);
  }
}

export function unfinished(program: string, { exitCode, cutOff }: Ended): Unfinished {
  if (cutOff) return { unfinished: cutOff.reason, cutOff };
  return {
    unfinished: exitCode === null ? `${program} was ended from outside` : `${program} exited with code ${exitCode}`,
  };
}
