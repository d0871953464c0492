import type { ChildProcess } from "node:child_process";
import { API } from "typescript/sync";
import { withTunedCollector } from "./with-tuned-collector.js";

/** The client's own channel. `typescript` is pinned to one version, so its inner parts are known. */
interface ClientChannel {
  child: ChildProcess;
  requestBytesSync(method: string, payload: unknown): Buffer;
  writeTuple(kind: number, method: Buffer, payload: string): void;
  readTuple(): void;
}

/** A compiler process and its blocking client. */
export interface Channel {
  readonly api: API;
  readonly child: ChildProcess;
  /** Has the process work on a request while this thread goes on. Its answer is dropped before the next is sent. */
  sendAhead(method: string, params: unknown): void;
}

const REQUEST = 1;

export function openChannel(): Channel {
  const api = withTunedCollector(() => new API());
  const { channel } = (api as unknown as { client: { channel: ClientChannel } }).client;
  const request = channel.requestBytesSync.bind(channel);
  let isAnswerUnread = false;
  const dropAnswer = (): void => {
    if (!isAnswerUnread) return;
    isAnswerUnread = false;
    channel.readTuple();
  };
  channel.requestBytesSync = (method, payload) => {
    dropAnswer();
    return request(method, payload);
  };
  // Even a paused stream reads ahead, and would take such an answer while this thread's event loop runs.
  (channel.child.stdout as unknown as { _handle?: { readStop(): void } } | null)?._handle?.readStop();
  return {
    api,
    child: channel.child,
    sendAhead(method, params): void {
      dropAnswer();
      channel.writeTuple(REQUEST, Buffer.from(method), JSON.stringify(params));
      isAnswerUnread = true;
    },
  };
}
