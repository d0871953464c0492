import childProcess from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { endProcess } from "../../src/compiler/end-process.js";
import { openChannel } from "../../src/compiler/open-channel.js";

function opened() {
  const channel = openChannel();
  onTestFinished(() => endProcess(channel.child));
  return channel;
}

/** Its answer repeats the name. */
const naming = (name) => ({
  method: "parseJsonConfigFileContent",
  params: { json: { compilerOptions: { jsxFactory: name }, files: ["a.ts"] }, configDirectory: process.cwd() },
});
const nameIn = (result) => JSON.parse(result.toString()).options.jsxFactory;

test("each call gets its own answer, in whatever order and way they are waited for", async () => {
  const { send } = opened();
  const names = Array.from({ length: 200 }, (_, index) => `n${index}${"é😀".repeat(index % 7 === 0 ? 40_000 : index)}`);
  const calls = names.map((name) => send(naming(name)));
  const later = calls.slice(0, 100).map((call) => call.resultLater());
  const atOnce = calls
    .slice(100)
    .reverse()
    .map((call) => call.result());

  expect([...(await Promise.all(later)), ...atOnce.reverse()].map(nameIn)).toEqual(names);
});

test.skipIf(process.platform === "win32").for([
  ["a socket, of which nothing is left on disk", "short", true],
  ["its standard input, where the temporary folder's path is too long for a socket", "long".repeat(30), false],
])("the compiler is asked over %s", ([, name, hasSocket]) => {
  // The usual temporary folder may have a long path itself.
  const folder = mkdtempSync(`/tmp/${name}`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  vi.stubEnv("TMPDIR", folder);
  onTestFinished(() => vi.unstubAllEnvs());
  const { send, child } = opened();

  expect(nameIn(send(naming("kept")).result())).toBe("kept");
  expect(child.spawnargs.includes("--pipe")).toBe(hasSocket);
  expect(readdirSync(folder)).toEqual([]);
});

test.skipIf(process.platform === "win32")("a compiler that never listens is ended, and another is asked", async () => {
  const { spawn } = childProcess;
  let deaf: childProcess.ChildProcess;
  const spy = vi.spyOn(childProcess, "spawn").mockImplementationOnce((_file, _args, options) => {
    deaf = spawn("sleep", ["600"], options);
    deaf.kill("SIGSTOP");
    return deaf;
  });
  onTestFinished(() => spy.mockRestore());
  onTestFinished(() => endProcess(deaf));
  const { send } = opened();

  expect(nameIn(send(naming("kept")).result())).toBe("kept");
  expect(await once(deaf, "exit")).toEqual([null, "SIGKILL"]);
});

test("a request that is refused fails alone", () => {
  const { send } = opened();
  const [refused, other] = [send({ method: "noSuchMethod", params: {} }), send(naming("kept"))];

  expect(() => refused.result()).toThrow(/noSuchMethod/);
  expect(nameIn(other.result())).toBe("kept");
});

test("when the process dies, every call that is under way fails, and so does each later one", async () => {
  const { send, child } = opened();
  send(naming("first")).result();
  const program = { rootFiles: [`${process.cwd()}/src/index.ts`], compilerOptions: {} };
  const calls = [1, 2].map(() => send({ method: "createSnapshot", params: { createPrograms: [program] } }));
  child.kill("SIGKILL");

  for (const call of calls) await expect(call.resultLater()).rejects.toThrow(/EOF|ECONNRESET/);
  expect(() => send(naming("late"))).toThrow(/EOF|ECONNRESET/);
});
