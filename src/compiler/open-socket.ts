import { mkdtempSync, rmSync, statSync, writeSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A connection whose descriptor blocks, and which Node itself never reads. */
export interface Connection {
  readonly fd: number;
  close(): void;
}

/** The shortest limit among systems. */
const LONGEST_PATH = 100;
const PATIENCE_MILLISECONDS = 1000;

/**
 * Has `listen` start a compiler with `--pipe` and this path, and connects to it. Over a socket, a round trip takes about
 * half as long as over the standard input, on which a thread of the compiler blocks. Nothing where no socket can be had.
 */
export function openSocket(listen: (path: string) => void): Connection | undefined {
  const folder = process.platform === "win32" ? undefined : privateFolder();
  if (!folder) return undefined;
  try {
    const path = join(folder, "api", "socket");
    if (Buffer.byteLength(path) > LONGEST_PATH) return undefined;
    listen(join(folder, "api"));
    for (const start = performance.now(); performance.now() - start < PATIENCE_MILLISECONDS; ) {
      const connection = isReady(path) && tryToConnect(path);
      if (connection) return connection;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
    return undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function privateFolder(): string | undefined {
  try {
    return mkdtempSync(join(tmpdir(), "semver-witness-"));
  } catch {
    return undefined;
  }
}

/** The compiler listens first and then sets this mode. It would end if the socket's folder were removed in between. */
function isReady(path: string): boolean {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode ?? 0;
  return (mode & 0o777) === 0o600;
}

/** Node connects at once, but tells the outcome only later. Writing nothing tells it now. */
function tryToConnect(path: string): Connection | undefined {
  const socket = connect(path) as Socket & { _handle: { fd: number; setBlocking(blocks: boolean): void } };
  socket.pause().unref();
  socket.on("error", () => {});
  try {
    writeSync(socket._handle.fd, Buffer.alloc(0));
    socket._handle.setBlocking(true);
    return { fd: socket._handle.fd, close: () => void socket.destroy() };
  } catch {
    socket.destroy();
    return undefined;
  }
}
