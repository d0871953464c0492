import { describe, expect, test } from "vitest";
import { check, formatReport } from "../../src/index.js";
import { approvedPack, functions, pairFiles } from "../harness/support/sample-pack.js";
import { commitAll } from "../support/git-repository.js";
import { lintFile } from "../support/lint-file.js";
import { runCli } from "../support/run-cli.js";
import { reportErrors } from "../support/schemas.js";
import { packageOf, tempFolder, under, writeTree } from "../support/temp-folder.js";

const NEVER_GONE = lintFile({
  required_update: "forbidden",
  query: `baseline { compared { ... on Function @finding {
    counterpart @fold @transform(op: "count") @filter(op: "=", value: [0])
  } } }`,
  witness: { hint_template: "{{path}}", template: "// use\n{{use}}" },
});
const SNAKE = lintFile({
  id: "snake",
  about: "version",
  required_update: "forbidden",
  query: 'current { surface @finding { ... on Typed { name @filter(op: "has_substring", value: ["_"]) } } }',
});
const project = (old, next, more) =>
  tempFolder({
    ...under("old", old),
    ...under("new", next),
    "lints/gone.yaml": NEVER_GONE,
    "lints/snake.yaml": SNAKE,
    ...more,
  });

async function checked(cwd, options) {
  const report = await check({ cwd, baseline: "old", current: "new", packs: ["."], ...options });
  expect(reportErrors(JSON.parse(JSON.stringify(report)))).toEqual([]);
  return report;
}
const pathsIn = (report) => report.packages[0].findings.flatMap(({ lint, path }) => (lint === "snake" ? path : []));

describe("a forbidden change", () => {
  const release = (from, to) => project(packageOf(["a", "b"], { version: from }), packageOf(["a"], { version: to }));

  test.each([
    ["1.0.0", "2.0.0", undefined],
    ["0.1.0", "0.2.0", undefined],
    ["2.0.0-beta.1", "2.0.0-beta.2", undefined],
    ["1.0.0", "1.0.0", "major"],
  ])("fails from %s to %s, beside the finding that the bump covers", async (from, to, releaseType) => {
    const report = await checked(release(from, to), { releaseType });
    expect(report.passed).toBe(false);
    expect(report.packages[0].findings).toMatchObject([
      { lint: "function_missing", covered: true },
      { lint: "gone", requiredUpdate: "forbidden", covered: false, witness: { status: "proven" } },
    ]);
  });

  test("is worded as such in every format", async () => {
    const report = await checked(release("1.0.0", "2.0.0"));
    for (const format of ["text", "markdown", "github", "sarif"]) {
      expect(formatReport(report, format)).toMatch(/forbidden in any release/i);
      expect(formatReport(report, format)).not.toMatch(/is needed|that is enough|Not covered/);
    }
    const minor = await checked(release("1.0.0", "1.1.0"));
    expect(formatReport(minor, "text")).toContain("the others need a major update, to 2.0.0 at least");
  });

  test("can be accepted, or made a warning; and config can forbid any lint", async () => {
    const config = { lints: { function_missing: { requiredUpdate: "forbidden" } } };
    const cwd = project(packageOf(["a", "b"]), packageOf(["a"], { version: "2.0.0" }), { "strict.json": config });
    expect((await checked(cwd, { allow: ["gone:b"] })).passed).toBe(true);
    expect((await checked(cwd, { warn: ["gone"] })).passed).toBe(true);
    expect((await checked(cwd, { allow: ["gone"], config: "strict.json" })).passed).toBe(false);
  });
});

describe("a lint about one version", () => {
  const declaring = (text) => ({ ...packageOf([]), "index.d.ts": text });
  const OLD = declaring("export interface A { a_a: 1; b_b: 1 }\nexport declare function f(x_x: 1): void;");
  const NEW = declaring(`export interface A { a_a: 1; b_b: 1; c_c?: 1 }
export declare function f(x_x: 1): void;
export declare function g(y_y: 1): void;`);
  const [ALL, FRESH] = [
    ["A.a_a", "A.b_b", "A.c_c", "f(x_x)", "g(y_y)"],
    ["A.c_c", "g(y_y)"],
  ];

  test("reports all that it finds, or on request only what is new", async () => {
    const cwd = project(OLD, NEW);
    const report = await checked(cwd);
    expect(pathsIn(report)).toEqual(ALL);
    expect(report.packages[0].notes).toEqual([expect.stringContaining("--findings new")]);
    const args = "check --baseline ./old --current ./new --pack . --format json --findings new".split(" ");
    const { exitCode, stdout } = await runCli(cwd, args);
    expect([exitCode, pathsIn(JSON.parse(stdout))]).toEqual([1, FRESH]);
  });

  test.each([
    [{ findings: "new" }, undefined, FRESH],
    [{ lints: { snake: { findings: "new" } } }, undefined, FRESH],
    [{ findings: "new", lints: { snake: { findings: "all" } } }, undefined, ALL],
    [{ lints: { snake: { findings: "new" } } }, "all", ALL],
  ])("under the config %j and the option %s", async (config, findings, paths) => {
    const cwd = project(OLD, NEW, { "config.json": config });
    expect(pathsIn(await checked(cwd, { config: "config.json", findings }))).toEqual(paths);
  });

  test("runs on a version against itself", async () => {
    const cwd = project(OLD, NEW);
    expect(pathsIn(await checked(cwd, { baseline: "new" }))).toEqual(ALL);
    expect((await checked(cwd, { baseline: "new", findings: "new" })).passed).toBe(true);
  });

  test("runs on a package that has no earlier release", async () => {
    const cwd = tempFolder({
      "package.json": { private: true, workspaces: ["packages/*"] },
      "lints/snake.yaml": SNAKE,
      ...under("packages/other", packageOf(["a"], { name: "other" })),
    });
    await commitAll(cwd);
    writeTree(cwd, under("packages/pkg", NEW));
    const report = await checked(cwd, { baseline: "git:HEAD", current: undefined, findings: "new" });
    const fresh = report.packages.find(({ name }) => name === "pkg");
    expect(fresh).toMatchObject({ baselineVersion: null, passed: false });
    expect(fresh.findings.map(({ path }) => path)).toEqual(ALL);
    expect(formatReport(report, "text")).toContain("no earlier release to break, but 5 findings are forbidden");
  });

  test("need not be silent on a version against itself, in the tests", async () => {
    const sample = await approvedPack({
      "lints/snake.yaml": SNAKE,
      ...pairFiles("snake", functions("a_a", "b"), functions("a_a", "b")),
    });
    expect(sample.read("test-outputs/snake.json5")).toContain("a_a breaks the rule");
    expect((await sample.cli(["test", "--mutate"])).exitCode).toBe(0);
  });
});
