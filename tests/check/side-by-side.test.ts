import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { check } from "../../src/check/check.js";
import { openSpareThreads } from "../../src/check/side-by-side/spare-threads.js";
import { commitAll } from "../support/git-repository.js";
import { prepare } from "../support/prepare.js";
import { denied } from "../support/run-cli.js";
import { packageOf, tempFolder, under, writeTree } from "../support/temp-folder.js";

const NAMES = Array.from({ length: 16 }, (_, index) => `m${String(index).padStart(2, "0")}`);
const membersWith = (exportsOf) =>
  Object.assign({}, ...NAMES.map((name) => under(`libs/${name}`, packageOf(exportsOf(name), { name }))));

test("the report is the same whichever threads compare the members", async () => {
  const accept = ["m15", "m00", "absent"].map((path) => ({ lint: "function_missing", path, reason: "unused" }));
  const root = { "package.json": { name: "m03", private: true, workspaces: ["libs/*"], "semver-witness": { accept } } };
  const cwd = commitAll(tempFolder({ ...root, ...membersWith((name) => ["kept", name]) }), "before");
  writeTree(cwd, { ...membersWith(() => ["kept"]), "libs/m07/index.d.ts": "export declare function (" });

  let counts = {};
  const report = await check({ cwd, baseline: "git:before", onTimings: (timings) => (counts = timings.counts) });
  const compared = NAMES.filter((name) => name !== "m07");
  expect(report.packages.map(denied)).toEqual(compared.map((name) => (/00|15/.test(name) ? [] : [name])));
  expect(report.errors).toMatchObject([{ package: "m07", message: expect.stringContaining("syntax error") }]);
  expect(counts.witnesses).toBe(compared.length);

  writeTree(
    cwd,
    membersWith(() => ["kept"]),
  );
  const whole = await check({ cwd, baseline: "git:before" });
  expect(whole.warnings).toEqual([expect.stringContaining("`absent` matches no finding")]);
  // A witness folder keeps all the work on one thread.
  expect(await check({ cwd, baseline: "git:before", witnessDirectory: join(tempFolder(), "w") })).toEqual(whole);
  expect((await check({ cwd, baseline: "git:before", packages: ["m03"] })).packages).toEqual([whole.packages[3]]);
});

describe.skipIf(availableParallelism() < 2)("a spare thread", () => {
  async function replyWith(megabytes) {
    const cwd = tempFolder({ ...under("old", packageOf(["open", "close"])), ...under("new", packageOf(["open"])) });
    const located = (label) => ({ origin: "work-tree", directory: join(cwd, label), label, nearby: cwd });
    const spares = openSpareThreads({ cwd }, () => {});
    onTestFinished(spares.close);
    spares.hear({ kind: "limits", limits: { seconds: 600, megabytes } });
    spares.port.postMessage({
      name: "pkg",
      current: located("new"),
      baseline: located("old"),
      sides: { baseline: await prepare("old", cwd), current: await prepare("new", cwd) },
      project: { current: located("new"), names: ["pkg", "b", "c"] },
      taken: new Int32Array(new SharedArrayBuffer(4)),
    });
    return (await once(spares.port, "message"))[0];
  }

  test("compares what it is offered", async () => {
    const { report, findings, counts } = (await replyWith(4096)).comparison;
    expect([denied(report), findings.length, counts.witnesses]).toEqual([["close"], 1, 1]);
  });

  test("hands its member back where memory is short", async () => {
    expect(await replyWith(1)).toEqual({ directory: expect.stringMatching(/new$/) });
  });
});
