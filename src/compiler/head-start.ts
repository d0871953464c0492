import type { ChildProcess } from "node:child_process";
import { API } from "typescript/sync";
import type { SyncTransport } from "typescript/sync/transport";
import { withTunedCollector } from "./with-tuned-collector.js";

/** A compiler process that is already parsing the standard library, which is most of the work for a small package. */
export interface HeadStart {
  child: ChildProcess;
  transport: SyncTransport;
}

/** The client's own channel. `typescript` is pinned to one version, so its inner parts are known. */
interface Channel extends SyncTransport {
  child: ChildProcess;
  writeTuple(kind: number, method: Buffer, payload: string): void;
  readTuple(): void;
}

const REQUEST = 1;
const [ESNEXT, NODENEXT] = [99, 199];

/** The process works while the rest of this tool is loaded, and while the packages are located. */
export async function giveHeadStart(): Promise<HeadStart> {
  const { channel } = (withTunedCollector(() => new API()) as unknown as { client: { channel: Channel } }).client;
  // Even a paused stream reads ahead, and would take the answer while this thread's event loop runs.
  (channel.child.stdout as unknown as { _handle: { readStop(): void } } | null)?._handle.readStop();
  const file = `${process.cwd().replaceAll("\\", "/").replace(/\/$/, "")}/.semver-witness/empty.mts`;
  const program = {
    fileSystem: { kind: "layer", files: { [file]: "" } },
    createPrograms: [{ rootFiles: [file], compilerOptions: { target: ESNEXT, module: NODENEXT, types: [] } }],
  };
  channel.writeTuple(REQUEST, Buffer.from("createSnapshot"), JSON.stringify(program));

  let isAnswerUnread = true;
  const ready = (): Channel => {
    if (isAnswerUnread) channel.readTuple();
    isAnswerUnread = false;
    return channel;
  };
  return {
    child: channel.child,
    transport: {
      lastBytesSent: 0,
      lastBytesReceived: 0,
      requestSync: (method, payload) => ready().requestSync(method, payload),
      requestBinarySync: (method, payload) => ready().requestBinarySync(method, payload),
      close: () => channel.close(),
    },
  };
}
