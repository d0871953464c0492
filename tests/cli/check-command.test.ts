import { closeSync, existsSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { execa } from "execa";
import { describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { ROOT, runCli } from "../support/run-cli.js";
import { sarifErrors } from "../support/schemas.js";
import { packageOf, tempFolder, under } from "../support/temp-folder.js";

const PAIR = {
  ...under("old", packageOf(["open", "close"])),
  ...under("new", packageOf(["open"], { version: "1.1.0" })),
};
const CHECK = ["check", "--baseline", "old", "--current", "new"];
const read = (...path) => readFileSync(join(...path), "utf8");

test("exit 1 with the report that the docs show, and other formats beside it", async () => {
  const cwd = tempFolder(PAIR);
  const { exitCode, stdout, stderr } = await runCli(cwd, [
    ...CHECK,
    "--output",
    "sarif=out/a.sarif",
    "--output",
    "json=out/a.json",
  ]);
  expect([exitCode, stderr]).toEqual([1, ""]);
  // The first line and the hint are the lint's own words.
  const shown = /^error\[.*?enough is 2.0.0$/ms.exec(read(ROOT, "docs/reports.md"))[0].split("\n");
  expect(stdout.split("\n")).toEqual(expect.arrayContaining(shown.filter((line) => !/^(error| {6})/.test(line))));
  expect(sarifErrors(JSON.parse(read(cwd, "out/a.sarif")))).toEqual([]);
  expect(JSON.parse(read(cwd, "out/a.json")).passed).toBe(false);
  expect(readdirSync(join(cwd, "out"))).toHaveLength(2);
});

test("exit 0 where the release type covers it, with neither npm nor git at hand", async () => {
  const { exitCode, stdout } = await runCli(tempFolder(PAIR), [...CHECK, "--release-type", "major"], {
    env: { PATH: "", FORCE_COLOR: "1" },
  });
  expect(exitCode).toBe(0);
  expect(stdout).toContain("\x1b[32mpassed");
});

test.each([
  ["a missing folder", {}, ["--baseline", "./absent"], "./absent: no such folder"],
  ["a broken package.json", { "new/package.json": "{" }, [], "new/package.json:1:2: not valid JSON"],
  [
    "a baseline without the declarations that it names",
    { "bare/package.json": { name: "pkg", version: "1.0.0", types: "index.d.ts" }, "bare/index.js": "" },
    ["--baseline", "bare"],
    "declarations",
  ],
  ["a malformed lint", { "pack/lints/bad.yaml": "id: [" }, ["--pack", "./pack"], "bad.yaml:1:"],
  ["an unknown lint", {}, ["--deny", "function_mising"], 'did you mean "function_missing"?'],
  ["an unknown format", {}, ["--format", "xml"], "text, json, sarif"],
  ["a report file that cannot be written", {}, ["--output", "json=old/index.js/a.json"], "cannot write the report"],
])("%s gives one message and exit 2", async (_, files, args, message) => {
  const { exitCode, stderr } = await runCli(tempFolder({ ...PAIR, ...files }), [...CHECK, ...args]);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/^error: .*\n {2}help: .*$/);
  expect(stderr).toContain(message);
});

describe("faults", () => {
  test("a closed pipe leaves the verdict as it is", async () => {
    const child = runCli(tempFolder(PAIR), CHECK, { buffer: { stdout: false } });
    child.stdout.destroy();
    expect(await child).toMatchObject({ exitCode: 1, stderr: "" });
  });

  test.runIf(existsSync("/dev/full"))("a full disk is no pass", async () => {
    const full = openSync("/dev/full", "w");
    const result = await runCli(tempFolder(PAIR), [...CHECK, "--release-type", "major"], {
      stdout: full,
    }).finally(() => closeSync(full));
    expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("ENOSPC") });
  });

  test.skipIf(process.platform === "win32")(
    "an interruption ends the build, and leaves no report and no scratch folder",
    async () => {
      const [scratch, marks] = [tempFolder(), tempFolder()];
      const build = 'require("fs").writeFileSync(process.env.MARK, String(process.pid)); setTimeout(() => {}, 60_000);';
      const cwd = tempFolder({ ...PAIR, "new/build.cjs": build });
      const env = { TMPDIR: scratch, MARK: join(marks, "pid") };
      const child = runCli(cwd, [...CHECK, "--build", "node build.cjs && echo done"], { env });
      const pid = await vi.waitUntil(() => existsSync(env.MARK) && Number(read(env.MARK)), { timeout: 60_000 });
      child.kill("SIGINT");
      expect(await child).toMatchObject({ signal: "SIGINT", stdout: "", stderr: "" });
      expect(readdirSync(scratch)).toEqual([]);
      await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), { timeout: 30_000 });
    },
  );
});

test("the library prints nothing, and leaves nothing that keeps Node running", async () => {
  const scratch = tempFolder();
  const script = `const { check } = await import(${JSON.stringify(pathToFileURL(join(ROOT, "dist/index.js")))});
    process.exitCode = (await check({ baseline: "old", current: "new" })).packages[0].findings.length + 40;`;
  const cwd = tempFolder({ ...PAIR, "new/.npmignore": "" });
  const options = { cwd, env: { TMPDIR: scratch }, all: true, reject: false };
  expect(await execa(process.execPath, ["--input-type=module", "-e", script], options)).toMatchObject({
    exitCode: 41,
    all: "",
  });
  expect(readdirSync(scratch)).toEqual([]);
});

test("list and explain show a lint at the level that the docs' example config gives it", async () => {
  const cwd = tempFolder({
    ...packageOf([]),
    "semver-witness.json5": /```json5\n(.*?)```/s.exec(read(ROOT, "docs/configuration.md"))[1],
  });
  expect((await runCli(cwd, ["list"])).stdout).toMatch(/^function_missing +deny +minor /m);
  const { lints } = JSON.parse((await runCli(cwd, ["list", "--format", "json"])).stdout);
  expect(lints).toHaveLength(readdirSync(join(ROOT, "lints")).length);
  expect((await runCli(cwd, ["explain", "function_missing"])).stdout).toMatch(
    /^function_missing: .*requires +a minor update/s,
  );
  expect(await runCli(cwd, ["explain", "function_mising"])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("did you mean"),
  });
});

describe("the GitHub Action", () => {
  const action = parse(read(ROOT, "action.yml"));

  /** Runs the check step as a runner would. */
  async function runStep(inputs) {
    const given = (text) =>
      text.replace(/\$\{\{ inputs\.([\w-]+) \}\}/, (_, name) => inputs[name] ?? action.inputs[name].default);
    const step = action.runs.steps.find(({ id }) => id === "check");
    const [repository, temp] = [tempFolder({ ...PAIR, ".git/HEAD": "" }), tempFolder()];
    const runner = {
      GITHUB_ACTION_PATH: ROOT,
      RUNNER_TEMP: temp,
      GITHUB_OUTPUT: join(temp, "output"),
      GITHUB_STEP_SUMMARY: join(temp, "summary"),
    };
    writeFileSync(runner.GITHUB_STEP_SUMMARY, "");
    const env = {
      ...runner,
      ...Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, given(value)])),
    };
    const cwd = join(repository, given(step["working-directory"]));
    const result = await execa("bash", ["-eo", "pipefail", "-c", step.run], { cwd, env, reject: false });
    const outputs = Object.fromEntries(
      read(runner.GITHUB_OUTPUT)
        .trim()
        .split("\n")
        .map((line) => line.split("=")),
    );
    return { ...result, cwd, outputs, summary: read(runner.GITHUB_STEP_SUMMARY) };
  }

  test("annotates, writes a summary and sets every output that it declares", async () => {
    const { exitCode, stdout, outputs, summary } = await runStep({ "working-directory": "new", baseline: "../old" });
    expect(exitCode).toBe(1);
    expect(stdout).toMatch(/^::error file=new\/package.json,line=3,title=function_missing/m);
    expect(summary).toContain("**failed**");
    expect(outputs).toMatchObject({ passed: "false", "required-update": "major", "minimum-version": "2.0.0" });
    expect(Object.keys(outputs).sort()).toEqual(Object.keys(action.outputs).sort());
  });

  test("with fail: false, excuses a small bump and never an error; an input is only text", async () => {
    const inputs = { arguments: "--current=new\n", fail: "false" };
    expect(await runStep({ ...inputs, baseline: "old" })).toMatchObject({ exitCode: 0, outputs: { passed: "false" } });
    const { exitCode, stdout } = await runStep({ ...inputs, baseline: './"; echo $HOME' });
    expect(exitCode).toBe(2);
    expect(stdout).toContain('::error title=semver-witness::error: ./"; echo $HOME: no such folder');
    expect(action.runs.steps.filter(({ run }) => run.includes("${{"))).toEqual([]);
  });
});
