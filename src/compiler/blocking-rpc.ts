import { readSync, writeSync } from "node:fs";
import { firstBodyIn, frameOf } from "./rpc-frames.js";

/** A request that is under way. Its result is JSON. */
export interface Call {
  /** Blocks until it is answered. */
  wait(): void;
  result(): Buffer;
  /** Blocks only once this thread has nothing else to do, and only until any call that is awaited is answered. */
  resultLater(): Promise<Buffer>;
}

/** The compiler's JSON-RPC over descriptors that block. It works on all the requests that it has at once. */
export interface BlockingRpc {
  send(method: string, params: string): Call;
  /** Fails all calls, and leaves the descriptors alone from then on. */
  close(): void;
}

const RESULT = /^\{"jsonrpc":"2\.0","id":(\d+),"result":/;

export function openBlockingRpc(readFd: number, writeFd: number): BlockingRpc {
  const pending = new Map<number, (answer: Buffer | Error) => void>();
  const nextMessage = messageReader(readFd);
  let [lastId, awaited] = [0, 0];
  let loss: Error | undefined;
  let isServing = false;

  function lose(error: unknown): void {
    loss ??= error as Error;
    for (const settle of pending.values()) settle(loss);
    pending.clear();
  }

  function takeAnswer(): void {
    try {
      const [id, answer] = answerIn(nextMessage());
      pending.get(id)?.(answer);
      pending.delete(id);
    } catch (error) {
      // A full stack is the caller's trouble, and no loss of the process.
      if (error instanceof RangeError) throw error;
      lose(error);
    }
  }

  function serveAwaited(): void {
    if (isServing) return;
    isServing = true;
    setImmediate(() => {
      isServing = false;
      for (const before = awaited; awaited > 0 && awaited === before; ) takeAnswer();
      if (awaited > 0) serveAwaited();
    });
  }

  return {
    close: () => lose(new Error("EOF: the compiler was closed")),
    send(method, params): Call {
      if (loss) throw loss;
      const bytes = Buffer.from(frameOf(++lastId, method, params));
      for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(writeFd, bytes, at));
      let answer: Buffer | Error | undefined;
      let onAnswer: (() => void) | undefined;
      pending.set(lastId, (given) => {
        answer = given;
        onAnswer?.();
      });
      const wait = (): void => {
        while (!answer) takeAnswer();
      };
      const result = (): Buffer => {
        wait();
        if (answer instanceof Error) throw answer;
        return answer as Buffer;
      };
      const answered = (resolve: () => void): void => {
        awaited++;
        onAnswer = () => {
          awaited--;
          resolve();
        };
        serveAwaited();
      };
      return {
        wait,
        result,
        resultLater: () => (answer ? Promise.resolve() : new Promise<void>(answered)).then(result),
      };
    },
  };
}

/** A result is cut out of its message, since whoever asked for it parses it. */
function answerIn(message: Buffer): [id: number, answer: Buffer | Error] {
  const head = RESULT.exec(message.toString("latin1", 0, 64));
  if (head) return [Number(head[1]), message.subarray(head[0].length, -1)];
  const { id, result = null, error } = JSON.parse(message.toString());
  return [id, error ? new Error(error.message) : Buffer.from(JSON.stringify(result))];
}

function messageReader(fd: number): () => Buffer {
  const chunk = Buffer.allocUnsafe(2 ** 16);
  let held = chunk.subarray(0, 0);
  const fill = (into: Buffer, from: number): number => {
    const count = whenReady(() => readSync(fd, into, from, into.length - from, null));
    if (count === 0) throw new Error("EOF: the compiler has ended");
    return from + count;
  };
  return () => {
    let body = firstBodyIn(held);
    for (; !body; body = firstBodyIn(held)) held = chunk.subarray(0, fill(chunk, held.copy(chunk)));
    const message = Buffer.allocUnsafe(body.end - body.start);
    for (let at = held.copy(message, 0, body.start); at < message.length; ) at = fill(message, at);
    held = held.subarray(body.end);
    return message;
  };
}

/** Not every system lets a pipe block. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
