import type { ChildProcess } from "node:child_process";
import { API } from "typescript/sync";
import { withTunedCollector } from "./with-tuned-collector.js";

/** The client's own channel. `typescript` is pinned to one version, so its inner parts are known. */
interface ClientChannel {
  child: ChildProcess;
  requestBytesSync(method: string, payload: unknown): Buffer;
  writeTuple(kind: number, method: Buffer, payload: string): void;
  readTuple(): void;
  ensureOpen(): void;
  _msgType: number;
  _msgPayload: Buffer;
}

/** A compiler process and its blocking client. */
export interface Channel {
  readonly api: API;
  readonly child: ChildProcess;
  /** Has the process work on a request while this thread goes on. The result gives its answer, as JSON. */
  sendAhead(method: string, params: unknown): () => string;
}

const [REQUEST, RESPONSE] = [1, 4];

export function openChannel(): Channel {
  const api = withTunedCollector(() => new API());
  const { channel } = (api as unknown as { client: { channel: ClientChannel } }).client;
  const request = channel.requestBytesSync.bind(channel);
  /** Only one request is under way at a time, or both processes might wait for the other to read. */
  let readAnswer: (() => void) | undefined;
  channel.requestBytesSync = (method, payload) => {
    readAnswer?.();
    return request(method, payload);
  };
  // Even a paused stream reads ahead, and would take such an answer while this thread's event loop runs.
  (channel.child.stdout as unknown as { _handle?: { readStop(): void } } | null)?._handle?.readStop();
  return {
    api,
    child: channel.child,
    sendAhead(method, params): () => string {
      channel.ensureOpen();
      const payload = JSON.stringify(params);
      readAnswer?.();
      channel.writeTuple(REQUEST, Buffer.from(method), payload);
      let answer: { type: number; bytes: Buffer } | undefined;
      readAnswer = () => {
        readAnswer = undefined;
        channel.readTuple();
        answer = { type: channel._msgType, bytes: channel._msgPayload };
      };
      return () => {
        if (!answer) readAnswer?.();
        if (answer?.type !== RESPONSE) throw new Error(String(answer?.bytes ?? "EOF"));
        return answer.bytes.toString();
      };
    },
  };
}
