import { spawn } from "node:child_process";
import type { APIMethodInfo } from "typescript/proto";
import { firstBodyIn, frameOf } from "./rpc-frames.js";

/** A compiler process that is asked without blocking. */
export interface RpcProcess {
  readonly pid: number;
  /** Rejects with `ProcessLost` if the process ends or panics first. */
  request<M extends keyof APIMethodInfo>(
    method: M,
    params: APIMethodInfo[M]["params"],
  ): Promise<APIMethodInfo[M]["result"]>;
  /** Resolves when the process has ended. */
  readonly ended: Promise<void>;
  isAlive(): boolean;
  kill(): void;
}

export class ProcessLost extends Error {}

interface Response {
  id: number;
  result?: unknown;
  error?: { message: string };
}

/**
 * Speaks the compiler's JSON-RPC. The client in `typescript/async` leaves a request pending for ever when its process
 * dies, lets a crash print to the user's terminal, and would be a second client to load at start-up.
 */
export function startRpcProcess([file = "", ...args]: readonly string[]): RpcProcess {
  const child = spawn(file, args, { stdio: ["pipe", "pipe", "ignore"], windowsHide: true });
  const pending = new Map<number, (response: Response | undefined) => void>();
  let lastId = 0;
  let isAlive = true;
  const kill = (): void => {
    isAlive = false;
    child.kill("SIGKILL");
  };
  const ended = new Promise<void>((resolve) => child.on("error", () => resolve()).on("exit", () => resolve())).then(
    () => {
      isAlive = false;
      for (const settle of pending.values()) settle(undefined);
    },
  );
  child.stdin.on("error", kill);
  child.stdout.on(
    "data",
    messageReader((response) => pending.get(response.id)?.(response)),
  );
  return {
    pid: child.pid ?? 0,
    ended,
    isAlive: () => isAlive,
    kill,
    request: (method, params) =>
      new Promise((resolve, reject) => {
        if (!isAlive) return reject(new ProcessLost());
        const id = ++lastId;
        pending.set(id, (response) => {
          pending.delete(id);
          if (!response || /panic/i.test(response.error?.message ?? "")) reject(new ProcessLost());
          else if (response.error) reject(new Error(`${method}: ${response.error.message}`));
          else resolve(response.result as never);
        });
        child.stdin.write(frameOf(id, method, JSON.stringify(params)));
      }),
  };
}

function messageReader(onMessage: (response: Response) => void): (data: Buffer) => void {
  let parts: Buffer[] = [];
  let [held, needed] = [0, 0];
  return (data) => {
    parts.push(data);
    held += data.length;
    if (held < needed) return;
    let rest = Buffer.concat(parts);
    for (;;) {
      const body = firstBodyIn(rest);
      needed = body?.end ?? 0;
      if (!body || rest.length < needed) break;
      onMessage(JSON.parse(rest.toString("utf8", body.start, needed)));
      rest = rest.subarray(needed);
    }
    [parts, held] = [[rest], rest.length];
  };
}
