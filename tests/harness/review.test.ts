import { spawnSync } from "node:child_process";
import { execa } from "execa";
import { describe, expect, onTestFinished, test } from "vitest";
import { CLI } from "../support/run-cli.js";
import { approvedPack, functions, GONE, LOCAL, pairFiles, samplePack } from "./support/sample-pack.js";

const SNAPSHOT = "test-outputs/gone.json5";
const removal = (pair, name = "b") => pairFiles(pair, functions("a", name), functions("a"));

test("without a terminal, flags skip, reject and accept, and no flag never waits", async () => {
  const sample = samplePack({ ...GONE, ...removal("other") });
  expect((await sample.cli(["test", "--review"])).exitCode).toBe(1);
  expect(sample.read(".semver-witness/.gitignore")).toBe("*\n");
  const before = sample.files();

  const unasked = await sample.cli(["review"]);
  expect(unasked).toMatchObject({ exitCode: 1, stdout: expect.stringContaining("add --accept, --reject or --skip") });
  expect(unasked.stdout).toMatch(/on pair other\n.*note: .*did not fire on this one before.*false alarm/);
  expect((await sample.cli(["review", "--skip"])).stdout).toContain("0 accepted, 0 rejected, 2 still pending");
  expect((await sample.cli(["review", "--pair", "other", "--reject"])).stdout).toContain("1 rejected");
  expect(sample.files()).toEqual(before);

  expect(await sample.cli(["review", "--accept"])).toMatchObject({ exitCode: 0 });
  expect(sample.read(SNAPSHOT)).toContain('"gone"');
  expect(sample.read(SNAPSHOT)).not.toContain('"other"');
  expect((await sample.cli(["review"])).stdout).toContain("Nothing is pending");
});

test("a bulk update refuses a lint that stopped firing, until it is named", async () => {
  const sample = await approvedPack({ ...GONE, ...removal("other") });
  const before = sample.read(SNAPSHOT);
  sample.write({ "test-crates/other/new/index.ts": functions("a", "b") });
  for (const args of [
    ["test", "-u"],
    ["review", "gone", "--accept"],
  ]) {
    const { exitCode, stdout } = await sample.cli(args);
    expect(stdout).toMatch(/regression: the lint stopped firing[\s\S]*review gone --pair other --accept/);
    expect([exitCode, sample.read(SNAPSHOT)]).toEqual([1, before]);
  }
  await sample.cli(["review", "gone", "--pair", "other", "--accept"]);
  expect(sample.read(SNAPSHOT)).not.toContain("other");
  expect((await sample.test()).passed).toBe(true);
});

test("a bulk update refuses a witness that is no longer proven", async () => {
  const sample = await approvedPack({ ...GONE, ...pairFiles("gone", functions("a", "b", "c"), functions("a")) });
  const before = sample.files();
  sample.edit("lints/gone.yaml", "void pkg{{access path}};", '{{#if (eq path "b")}}void pkg.b;{{/if}}');
  const { passed, text } = await sample.test({ update: true });
  expect(text).toMatch(/the witness for c is no longer proven \(now: refuted\)[\s\S]*against new: no errors/);
  expect([passed, sample.read(SNAPSHOT)]).toEqual([false, before[SNAPSHOT]]);
});

test("a pending change whose pair was edited since is not accepted", async () => {
  const sample = samplePack();
  await sample.test();
  sample.write({ "test-crates/gone/new/index.ts": functions("kept", "lost") });
  const { exitCode, stdout } = await sample.cli(["review", "--accept"]);
  expect([exitCode, stdout]).toEqual([1, expect.stringContaining("edited since the tests ran")]);
  expect(sample.files()).not.toHaveProperty([SNAPSHOT]);
});

test("the findings of a lint that takes them over can be accepted", async () => {
  const sample = await approvedPack();
  const query = 'baseline { compared @finding { path @filter(op: "=", value: ["b"]) } }';
  const lint = { id: "other", title: "t", description: "d", required_update: "major", level: "warn" };
  sample.write({
    "lints/other.yaml": JSON.stringify({ ...lint, takes_over: ["gone"], query }),
    ...removal("other"),
  });
  await sample.cli(["test"]);

  expect(await sample.cli(["review", "--accept"])).toMatchObject({ exitCode: 0 });
  expect(sample.read("test-outputs/other.json5")).toContain('path: "b"');
});

test("a snapshot that cannot be written leaves the witnesses as they were", async () => {
  const sample = samplePack();
  await sample.test();
  sample.write({ "test-outputs": "a file where the folder belongs" });
  const before = sample.files();
  const { exitCode, stderr } = await sample.cli(["review", "--accept"]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("cannot write the file")]);
  expect(sample.files()).toEqual(before);
});

// util-linux's `script` lends a real terminal. Other systems have none, or one with other flags.
const hasScript = /util-linux/.test(String(spawnSync("script", ["--version"]).stdout));

describe.runIf(hasScript)("in a terminal of 80 columns", () => {
  /** Presses one key at each question. */
  async function answer(sample, command, keys) {
    const env = { ...LOCAL, TERM: "xterm", SHELL: "/bin/sh", NODE: process.execPath, CLI };
    const line = `stty cols 80 rows 40; exec "$NODE" "$CLI" ${command}`;
    const child = execa("script", ["-qec", line, "/dev/null"], { cwd: sample.root, env, reject: false });
    onTestFinished(() => void child.kill());
    let [screen, asked] = ["", 0];
    child.stdout.on("data", (chunk) => {
      screen += chunk;
      if (new RegExp(`Change ${asked + 1} of.*skip`, "s").test(screen)) child.stdin.write(keys[asked++]);
    });
    const { exitCode } = await child;
    // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the terminal's escape sequences
    return { exitCode, screen: screen.replace(/\x1b\[[?\d;]*[a-zA-Z]/g, "").replace(/\r\n?/g, "\n") };
  }
  const files = { ...GONE, ...removal("more", `a${"Long".repeat(25)}Name`), ...removal("other") };

  test("keys accept, reject and skip, and every line fits", async () => {
    const sample = samplePack(files);
    await sample.test();
    const { exitCode, screen } = await answer(sample, "review", "ars");
    expect([exitCode, screen]).toEqual([0, expect.stringContaining("1 accepted, 1 rejected, 1 still pending")]);
    expect(screen.split("\n").filter((line) => line.length > 80)).toEqual([]);
    expect(sample.read(SNAPSHOT).match(/"\w+": \[/g)).toEqual(['"gone": [']);
  });

  test("Ctrl-C keeps the answers so far, and leaves the rest pending", async () => {
    const sample = samplePack(files);
    expect((await answer(sample, "test --review", "a\x03")).exitCode).toBe(130);
    expect(Object.keys(sample.files()).filter((name) => !/^(test-crates|lints|package)/.test(name))).toEqual([
      SNAPSHOT,
      "witnesses/gone/gone.lost.mts",
    ]);
    expect((await sample.test({ ci: true, pairs: ["gone"] })).passed).toBe(true);
    expect(await answer(sample, "test --review", "aa")).toMatchObject({ exitCode: 0 });
  });
});
