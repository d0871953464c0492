import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, resourceLimits, Worker } from "node:worker_threads";
import { toolRoot } from "../../../tool-root.js";
import type { CodeInput } from "./code-pair.js";
import type { Survey } from "./survey.js";

/** A thread that surveys the JavaScript of two versions. */
export interface Scout {
  /** Blocks until it is done. Nothing if it has failed, so that the caller meets the fault in doing the work itself. */
  result(): Survey | undefined;
  stop(): void;
}

export interface ScoutData {
  input: CodeInput;
  port: MessagePort;
  /** One of `STAGE`. */
  stage: Int32Array;
}

export const STAGE = { starting: 0, working: 1, done: 2 } as const;

/** A thread that has not begun by then may never. */
const START_MILLISECONDS = 3000;

export function startScout(input: CodeInput): Scout | undefined {
  const { port1, port2: port } = new MessageChannel();
  const stage = new Int32Array(new SharedArrayBuffer(4));
  let worker: Worker;
  try {
    worker = new Worker(join(toolRoot(), "dist", "api", "diff", "loading", "scout.cjs"), {
      execArgv: [],
      workerData: { input, port, stage } satisfies ScoutData,
      transferList: [port],
      // How deep a file may nest must not depend on which thread parses it.
      resourceLimits,
    });
  } catch {
    return undefined;
  }
  worker.on("error", () => {}).unref();
  return {
    result(): Survey | undefined {
      Atomics.wait(stage, 0, STAGE.starting, START_MILLISECONDS);
      Atomics.wait(stage, 0, STAGE.working);
      return receiveMessageOnPort(port1)?.message;
    },
    stop: (): void => void worker.terminate(),
  };
}
