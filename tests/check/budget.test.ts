import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { UNSUPERVISED } from "../../src/compiler/supervision.js";
import { check, formatReport, UserError } from "../../src/index.js";
import { runProcess } from "../../src/prove/apart/run-process.js";
import { MONSTER } from "../support/monster.js";
import { ROOT, runCli } from "../support/run-cli.js";
import { reportErrors } from "../support/schemas.js";
import { packageOf, tempFolder, under } from "../support/temp-folder.js";

const side = (names) => {
  const files = packageOf(names);
  return { ...files, "index.d.ts": files["index.d.ts"] + MONSTER.declarations };
};

/** The lint for a missing function, with a witness that never finishes. */
const ENDLESS_LINT = readFileSync(join(ROOT, "lints/function_missing.yaml"), "utf8")
  .replace(/^id: .*/m, "id: endless")
  .replace(/^ {2}use:.*/m, `  template: ${JSON.stringify(`import * as pkg from "pkg";\n// use\n${MONSTER.use}`)}\n`);

/** The same witness, compiled as a user's whole project. */
const ENDLESS_PROJECT = { "pack/lints/endless.yaml": ENDLESS_LINT.replace("witness:\n", "$&  prover: tsc-project\n") };

const project = (more) =>
  tempFolder({
    ...under("old", side(["open", "close"])),
    ...under("new", side(["open"])),
    "pack/lints/endless.yaml": ENDLESS_LINT,
    ...more,
  });
const PAIR = { baseline: "old", current: "new" };
const ENDLESS = { ...PAIR, packs: ["./pack"], allow: ["function_missing"] };
const FLAGS = ["check", "--baseline", "old", "--current", "new"];
const ENDLESS_FLAGS = [...FLAGS, "--pack", "./pack", "--allow", "function_missing"];

describe("before the proofs", () => {
  const LARGE = side(Array.from({ length: 20_000 }, (_, index) => `f${index}`));

  test.for([
    [["--time-limit", "0.001"], "time limit of 0.001 s"],
    [["--memory-limit", "1"], "memory limit of 1 MB"],
  ])("%s is an error that names the package and the flag", async ([flags, limit]) => {
    const { exitCode, stdout, stderr } = await runCli(project(under("old", LARGE)), [...FLAGS, ...flags]);

    expect([exitCode, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(
      new RegExp(`^error: the check reached its ${limit} while .* pkg\n  help: raise ${flags[0]} .*$`),
    );
  });

  test("a limit in the config gives the library a UserError", async () => {
    const cwd = project({ ...under("old", LARGE), "limits.json": { memoryLimitMegabytes: 1 } });
    const error = await check({ cwd, ...PAIR, config: "limits.json" }).catch((thrown) => thrown);

    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toContain("memory limit of 1 MB");
  });

  test("a build does not use up the clock", async () => {
    const build = `"${process.execPath}" -e "setTimeout(() => {}, 4000)"`;
    const report = await check({ cwd: project(), ...PAIR, build, timeLimitSeconds: 7 });

    expect([report.errors, report.packages[0].limits]).toEqual([[], []]);
  });
});

describe("during the proofs", () => {
  test("a witness past its share is a warning in every format, and no plain pass", async () => {
    const report = await check({ cwd: project(), ...ENDLESS, memoryLimitMegabytes: 2000, timeLimitSeconds: 6000 });

    expect(reportErrors(JSON.parse(JSON.stringify(report)))).toEqual([]);
    expect(report.errors).toEqual([]);
    expect(report.packages[0]).toMatchObject({
      findings: [{ path: "close", level: "warn", witness: { status: "inconclusive" } }],
      limits: [{ kind: "witness-memory", entry: "pkg", path: "close" }],
    });
    for (const format of ["text", "markdown", "github", "sarif"]) {
      expect(formatReport(report, format), format).toMatch(/not fully checked: .close. of .pkg.: the compiler needs/);
    }
    expect(formatReport(report, "text")).toContain("uncertain (1 warning, 1 limit hit)");
    expect(formatReport(report, "markdown")).toContain("## semver-witness: uncertain");
  });

  test.for([
    ["--deny", 2],
    ["--warn", 0],
  ])("a spent budget with a lint at %s exits with %i", async ([level, code]) => {
    const flags = [level, "endless", "--time-limit", "5", "--memory-limit", "100000", "--format", "json"];
    const { exitCode, stdout } = await runCli(project(), [...ENDLESS_FLAGS, ...flags]);

    expect(exitCode).toBe(code);
    expect(JSON.parse(stdout).packages[0]).toMatchObject({
      findings: [{ witness: { status: "inconclusive" } }],
      limits: [{ kind: "time-limit", path: "close" }],
    });
  });

  test.for([
    ["time-limit", { timeLimitSeconds: 5, memoryLimitMegabytes: 100_000 }],
    ["memory-limit", { timeLimitSeconds: 6000, memoryLimitMegabytes: 700 }],
  ])("a whole project's compiler is ended at the %s, which the report names", async ([kind, limits]) => {
    const report = await check({ cwd: project(ENDLESS_PROJECT), ...ENDLESS, warn: ["endless"], ...limits });

    expect(report.errors).toEqual([]);
    expect(report.packages[0]).toMatchObject({
      findings: [{ path: "close", witness: { status: "inconclusive" } }],
      limits: [{ kind, path: "close" }],
    });
  });

  test("a process past its own time is cut off, and none starts once the budget is spent", async () => {
    const started = [];
    const wait = (spent) =>
      runProcess([process.execPath, "-e", "setInterval(() => {}, 1000)"], tempFolder(), 0.1, {
        ...UNSUPERVISED,
        spent: () => spent,
        onStart: (pid) => started.push(pid),
      });

    expect(await wait(undefined)).toMatchObject({ exitCode: null, cutOff: { kind: "witness-time" } });
    expect(await wait("memory")).toMatchObject({ exitCode: null, cutOff: { kind: "memory-limit" } });
    expect(started).toHaveLength(1);
  });
});

/** Empty once the process has ended. */
function ofProcess(read) {
  try {
    return read();
  } catch {
    return "";
  }
}

const folderOf = (pid) => ofProcess(() => readlinkSync(`/proc/${pid}/cwd`));
const parentOfCompiler = (pid) =>
  ofProcess(() => readFileSync(`/proc/${pid}/stat`, "utf8")).match(/\(tsc\) \S (\d+)/)?.[1];
const allCompilers = () => readdirSync("/proc").filter((name) => /^\d+$/.test(name) && parentOfCompiler(name));

/** The compiler's processes, whichever thread started them. */
const childrenOf = (pid) => allCompilers().filter((each) => parentOfCompiler(each) === String(pid));

describe.skipIf(!existsSync("/proc/self/stat"))("an interruption", () => {
  const ROOMY = { memoryLimitMegabytes: 100_000, timeLimitSeconds: 100_000 };
  const untilChildren = (pid, count) =>
    vi.waitUntil(() => childrenOf(pid).length >= count, { timeout: 60_000, interval: 5 });

  test.for([
    ["a call that blocks", 1],
    ["the proofs", 3],
  ])("ends %s, with the signal's reason, and leaves no process", async ([, count]) => {
    const controller = new AbortController();
    onTestFinished(() => controller.abort());
    const messages = [];
    const checking = check({
      cwd: project(),
      ...ENDLESS,
      ...ROOMY,
      signal: controller.signal,
      onProgress: (text) => messages.push(text),
    });
    await untilChildren(process.pid, count);
    // A stopped process stands for one that computes without end.
    // One that is stopped before it listens is replaced, so this goes on until the reading has begun.
    await vi.waitFor(
      () => {
        for (const pid of childrenOf(process.pid)) process.kill(Number(pid), "SIGSTOP");
        expect(messages).toContain("reading the API of pkg");
      },
      { timeout: 60_000, interval: 5 },
    );
    controller.abort(new Error("enough"));

    await expect(checking).rejects.toThrow("enough");
    expect(childrenOf(process.pid)).toEqual([]);
  });

  test("ends a whole project's compiler", async () => {
    const scratch = tempFolder();
    const flags = ["--memory-limit", "100000", "--time-limit", "100000"];
    const child = runCli(project(ENDLESS_PROJECT), [...ENDLESS_FLAGS, ...flags], { env: { TMPDIR: scratch } });
    const inProject = () => allCompilers().filter((pid) => folderOf(pid).startsWith(realpathSync(scratch)));
    const [pid] = await vi.waitUntil(() => inProject().length > 0 && inProject(), { timeout: 60_000, interval: 5 });
    child.kill("SIGTERM");

    expect(await child).toMatchObject({ signal: "SIGTERM" });
    await vi.waitFor(() => expect(folderOf(pid)).toBe(""), { timeout: 10_000 });
  });

  test("by SIGTERM leaves no process and no temporary folder", async () => {
    const scratch = tempFolder();
    const flags = ["--build", "true", "--memory-limit", "100000", "--time-limit", "100000"];
    const child = runCli(project(), [...ENDLESS_FLAGS, ...flags], { env: { TMPDIR: scratch } });
    await untilChildren(child.pid, 3);
    const compilers = childrenOf(child.pid);
    expect(readdirSync(scratch)).toHaveLength(1);
    child.kill("SIGTERM");

    expect(await child).toMatchObject({ signal: "SIGTERM", stdout: "", stderr: "" });
    expect(compilers.filter((pid) => existsSync(`/proc/${pid}`))).toEqual([]);
    expect(readdirSync(scratch)).toEqual([]);
  });
});

test("--timings prints the phases and the counts to stderr", async () => {
  const { stderr, stdout } = await runCli(project(), [...FLAGS, "--timings", "--format", "json"]);

  expect(stderr).toMatch(
    /^prepare .* s\nload .* s\nwalk .* s\nqueries .* s\nproofs .* s\ncandidates [1-9].*, programs [1-9]\d*$/,
  );
  expect(JSON.parse(stdout).packages[0].limits).toEqual([]);
});
