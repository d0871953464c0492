import { chmodSync, mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { openSocket } from "../../src/compiler/open-socket.js";

test.skipIf(process.platform === "win32").for([
  ["is used once it has been made private", 0o600, true],
  ["is not used while its mode is still to be set", 0o755, false],
])("a socket that listens %s", ([, mode, isUsed]) => {
  // The usual temporary folder may have too long a path.
  vi.stubEnv("TMPDIR", "/tmp");
  onTestFinished(() => vi.unstubAllEnvs());
  const server = createServer();
  onTestFinished(() => void server.close());

  const connection = openSocket((folder) => {
    mkdirSync(folder);
    server.listen(join(folder, "socket"));
    chmodSync(join(folder, "socket"), mode);
  });
  connection?.close();

  expect(connection !== undefined).toBe(isUsed);
});
