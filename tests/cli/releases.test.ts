import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { execa } from "execa";
import { afterAll, expect, test } from "vitest";
import { CLI, denied, runCli } from "../support/run-cli.js";
import { packageOf, readTree, tempFolder, under, writeTree } from "../support/temp-folder.js";
import { startRegistry } from "../support/test-registry.js";

const registry = await startRegistry();
afterAll(() => registry.stop());

async function checkIn(cwd, ...args) {
  const result = await runCli(cwd, ["check", "--format", "json", ...args], { env: registry.env });
  return { ...result, report: result.stdout && JSON.parse(result.stdout) };
}

test("prepublishOnly lets the first release out, stops a break, and lets it out as a major", async () => {
  const scripts = { prepublishOnly: `node "${CLI}" check` };
  const cwd = tempFolder({ ".npmrc": registry.tokenLine });
  const publish = (names, version, ...flags) => {
    writeTree(cwd, packageOf(names, { version, scripts }));
    return execa("npm", ["publish", "--registry", registry.url, ...flags], { cwd, env: registry.env, reject: false });
  };
  expect(await publish(["open", "close"], "1.0.0")).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("no earlier release"),
  });
  expect(await publish(["open"], "1.1.0", "--dry-run")).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining("enough is 2.0.0"),
  });
  expect(await publish(["open"], "2.0.0")).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("1 covered by the bump"),
  });
});

test.for([
  [{ name: "holder", version: "1.0.0", private: true }, "holder is private"],
  [{ private: true }, "package.json has no name"],
])("a folder that only holds packages does not pass for them: %j", async ([manifest, reason]) => {
  const cwd = tempFolder({
    "package.json": manifest,
    ".npmrc": registry.tokenLine,
    ...under("client", packageOf(["open"], { name: "held-client" })),
    ...under("libs/server", packageOf(["open"], { name: "held-server" })),
    ...under("site", packageOf(["open"], { name: "held-site", private: true })),
    ...under("test/sample", packageOf(["open"], { name: "held-sample" })),
  });
  expect(await checkIn(cwd)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(`${reason}, and the packages are in its folders: client, libs/server\n`),
  });
});

test("a scoped package behind a token needs the token, which is never printed", async () => {
  const name = "@private/pkg";
  await registry.publish(packageOf(["open", "close"], { name }));
  const cwd = tempFolder({ ...packageOf(["open"], { name }), ".npmrc": registry.tokenLine.replace("=", "=wrong") });
  const refused = await checkIn(cwd);
  expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/E40[13].*token/s) });
  const granted = await checkIn(writeTree(cwd, { ".npmrc": registry.tokenLine }));
  expect(denied(granted.report.packages[0])).toEqual(["close"]);
  expect(refused.stderr + granted.stdout + granted.stderr).not.toContain(registry.token);
});

test("a registry that is down is an error, and no first release", async () => {
  const server = createServer((socket) => socket.destroy());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const publishConfig = { registry: `http://me:hunter2@127.0.0.1:${server.address().port}/` };
    const { exitCode, stderr } = await checkIn(tempFolder(packageOf(["open"], { publishConfig })));
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/^error: could not look up pkg: E\w+.*\n {2}help: check the network/);
    expect(stderr).not.toContain("hunter2");
  } finally {
    server.close();
  }
});

test("two releases are compared with their own dependencies, and no install script runs", async () => {
  const mark = join(tempFolder(), "mark");
  const script = `node -e "require('fs').writeFileSync(process.argv[1], '')" "${mark}"`;
  const scripts = { preinstall: script, postinstall: script, prepare: script };
  for (const [version, names] of Object.entries({ "1.0.0": ["open", "close"], "1.0.1": ["open"] })) {
    await registry.publish(packageOf(names, { name: "inner", version, scripts }));
    const outer = packageOf([], { name: "outer", version, scripts, dependencies: { inner: version } });
    await registry.publish({ ...outer, "index.d.ts": 'export * from "inner";' });
  }
  const cwd = tempFolder({ "package.json": {} });
  const { exitCode, report } = await checkIn(cwd, "--baseline", "outer@1.0.0", "--current", "outer@latest");
  expect([exitCode, denied(report.packages[0])]).toEqual([1, ["close"]]);
  expect([existsSync(mark), Object.keys(readTree(cwd))]).toEqual([false, ["package.json"]]);

  // The script does leave its mark where it is allowed to run.
  await execa("npm", ["install", "--no-audit", "outer@1.0.0"], { cwd, env: registry.env });
  expect(existsSync(mark)).toBe(true);
});

test("a baseline in node_modules gets the types of the peers that the other side gets", async () => {
  const peers = Array.from({ length: 12 }, (_, index) => `peer-${index}`);
  for (const name of peers) {
    await registry.publish({ ...packageOf([], { name }), "index.d.ts": "export interface Host { id: string }" });
  }
  const files = {
    ...packageOf([], { peerDependencies: Object.fromEntries(peers.map((name) => [name, "^1.0.0"])) }),
    "index.d.ts": peers
      .map((name, index) => `export declare function use${index}(host: import("${name}").Host): void;`)
      .join("\n"),
  };
  const root = tempFolder({ ...under("app/node_modules/pkg", files), ...under("work", files) });
  const { report, stderr } = await checkIn(join(root, "work"), "--baseline", "../app/node_modules/pkg");

  expect(report.packages[0]).toMatchObject({ findings: [], unresolvedImports: [] });
  // Node warns of a leak where more than ten downloads listen to one signal.
  expect(stderr).toBe("");
});

test("in a workspace, changesets declare each bump, and a member's failure hides no other result", async () => {
  const files = {
    "package.json": { private: true, workspaces: ["*"] },
    ".changeset/a.md": "---\nws-a: major\nws-b: minor\n---\n",
  };
  for (const name of ["ws-a", "ws-b"]) await registry.publish(packageOf(["open", "close"], { name }));
  for (const name of ["ws-a", "ws-b", "ws-new"]) Object.assign(files, under(name, packageOf(["open"], { name })));
  const { exitCode, report, stderr } = await checkIn(tempFolder(files), "--require-baseline");
  expect(report.packages).toMatchObject([
    { name: "ws-a", declaredBy: "changesets", declaredUpdate: "major", passed: true },
    { name: "ws-b", declaredBy: "changesets", declaredUpdate: "minor", passed: false },
  ]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("ws-new has no baseline")]);
});
