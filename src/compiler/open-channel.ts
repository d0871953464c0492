import type { ChildProcess } from "node:child_process";
import type { API } from "typescript/sync";
import type { SyncTransport } from "typescript/sync/transport";
import { type Call, openBlockingRpc } from "./blocking-rpc.js";
import { openSocket } from "./open-socket.js";
import { startClient } from "./start-client.js";

/** The client's own channel. `typescript` is pinned to one version, so its inner parts are known. */
interface ClientChannel extends SyncTransport {
  child: ChildProcess;
  readFd: number;
  writeFd: number;
}

export interface Request {
  method: string;
  params: unknown;
}

/** A compiler process and its blocking client. */
export interface Channel {
  readonly api: API;
  readonly child: ChildProcess;
  /** Has the process work on a request beside all others, while this thread goes on. */
  send(request: Request): Call;
  /**
   * The same for questions about types. What a checker makes of a circular type depends on the order of its questions, so
   * these come after all earlier ones and before all later ones. No two of them may be for one checker.
   */
  sendInTurn(requests: readonly Request[]): Call[];
}

export function openChannel(): Channel {
  let listening: API | undefined;
  const socket = openSocket((path) => {
    listening = startClient(["--pipe", path]);
  });
  if (listening && !socket) {
    const unheard = channelOf(listening);
    // Closing only asks it to end, which a process that hangs does not hear.
    unheard.child.kill("SIGKILL");
    unheard.close();
  }
  const api = (socket && listening) ?? startClient();
  const channel = channelOf(api);
  const rpc = openBlockingRpc(socket?.fd ?? channel.readFd, socket?.fd ?? channel.writeFd);
  const disconnect = (): void => {
    rpc.close();
    socket?.close();
  };
  const send = ({ method, params }: Request): Call => rpc.send(method, JSON.stringify(params));
  let turn: Call[] = [];
  const endTurn = (): void => {
    for (const call of turn) call.wait();
    turn = [];
  };

  const close = channel.close.bind(channel);
  channel.close = () => {
    disconnect();
    close();
  };
  channel.requestSync = (method, params) => {
    endTurn();
    return rpc.send(method, params).result().toString();
  };
  channel.requestBinarySync = (method, params) => {
    if (!/SourceFile/.test(method)) endTurn();
    return bytesIn(rpc.send(method, Buffer.from(params).toString()).result());
  };
  // Even a paused stream reads ahead, and would take an answer while this thread's event loop runs.
  (channel.child.stdout as unknown as { _handle?: { readStop(): void } } | null)?._handle?.readStop();
  // Node closes the descriptors then, and their numbers may be given to other files.
  channel.child.once("exit", disconnect).once("error", disconnect);
  return {
    api,
    child: channel.child,
    send,
    sendInTurn(requests): Call[] {
      endTurn();
      turn = requests.map(send);
      return turn;
    },
  };
}

function channelOf(api: API): ClientChannel {
  return (api as unknown as { client: { channel: ClientChannel } }).client.channel;
}

/** From `{"data":"…"}`, in base64. Empty for `null`. */
function bytesIn(result: Buffer): Uint8Array {
  const start = '{"data":"'.length;
  const bytes = Buffer.from(result.toString("latin1", start, Math.max(start, result.length - 2)), "base64");
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
