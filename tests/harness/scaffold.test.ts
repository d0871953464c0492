import { expect, test } from "vitest";
import { mutatePack } from "../../src/harness/mutate/mutate-pack.js";
import { packAt } from "../../src/harness/pack/pack.js";
import { listLints } from "../../src/harness/pack/pack-lints.js";
import { renameLint } from "../../src/harness/scaffold/rename-lint.js";
import { scaffold } from "../../src/harness/scaffold/scaffold.js";
import { toolRoot } from "../../src/tool-root.js";
import { lintFile } from "../support/lint-file.js";
import { approvedPack, fillIn, GONE, lintText, samplePack } from "./support/sample-pack.js";

const builtIn = listLints(packAt(toolRoot()))[0].id;

test("a scaffold fails with what to fill in, and passes once that is done", async () => {
  const sample = samplePack({ "docs/readme.txt": "" });
  const { exitCode, stdout } = await sample.cli(["new-lint", "my_rule"], { cwd: `${sample.root}/docs` });
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining("npx semver-witness test my_rule --review")]);
  expect(sample.read("lints/my_rule.yaml")).toMatch(/^# yaml-language-server: \$schema=.*lint.schema.json\n/);

  const { passed, text } = await sample.test({ update: true });
  expect(passed).toBe(false);
  expect(text).toMatch(/lints\/my_rule.yaml:3: a placeholder is left\n {2}help: name the kind of change/);
  expect(text).toMatch(/test-crates\/my_rule\/new\/index.ts:1: a placeholder is left/);

  sample.write(Object.fromEntries(Object.entries(sample.files()).map(([name, text]) => [name, fillIn(text)])));
  expect((await sample.test({ update: true })).passed).toBe(true);
  expect(sample.files()).toHaveProperty(["witnesses/my_rule/my_rule.removed.mts"]);
  expect(await mutatePack(sample.pack, { ci: false })).toEqual({ filterCount: 1, survivors: [], problems: [] });
});

test("a second run completes the scaffold, and overwrites nothing", () => {
  const sample = samplePack({ "lints/mine.yml": "mine", "test-crates/mine/old/index.d.ts": "mine" });
  expect(scaffold(sample.pack, "mine").created).toEqual([
    "test-crates/mine/old/package.json",
    "test-crates/mine/new/package.json",
    "test-crates/mine/new/index.ts",
    "test-outputs/mine.json5",
  ]);
  expect(sample.read("lints/mine.yml")).toBe("mine");
  expect(scaffold(sample.pack, "mine").created).toEqual([]);
});

test.each([
  ["myRule", /snake_case.*try my_rule/],
  ["../up", /snake_case/],
  ["", /snake_case/],
  ["a__b", /single underscores/],
  ["nul", /name the lint after/],
  [builtIn, /--from/],
])("the name %j is refused with the rule", (name, help) => {
  const sample = samplePack({});
  expect(() => scaffold(sample.pack, name)).toThrow(expect.objectContaining({ help: expect.stringMatching(help) }));
  expect(Object.keys(sample.files())).toEqual(["package.json"]);
});

test("--from copies a lint of the pack, or a built-in one, under the new id", async () => {
  const sample = samplePack();
  scaffold(sample.pack, "copy", "gone");
  expect(fillIn(sample.read("lints/copy.yaml")).replace(/^.*\n/, "")).toBe(lintText("copy"));
  expect(sample.read("test-crates/copy/old/index.ts")).toBe(GONE["test-crates/gone/old/index.ts"]);
  expect((await sample.test({ filters: ["copy"] })).text).toContain("this is a copy of gone");
  scaffold(sample.pack, "third", builtIn);
  expect(sample.read("lints/third.yaml")).toMatch(/^id: third$/m);
  expect(() => scaffold(sample.pack, "fourth", "gnoe")).toThrow(/no lint "gnoe"/);
});

test("a rename also reaches other lints that fire on the pair, and the tests stay green", async () => {
  const sample = await approvedPack({ ...GONE, "lints/twin.yaml": lintText("twin") });
  expect((await sample.cli(["rename-lint", "gone", "vanished"])).exitCode).toBe(0);
  expect(Object.keys(sample.files()).filter((name) => name.includes("gone"))).toEqual([]);
  expect(sample.read("lints/vanished.yaml")).toBe(lintText("vanished"));
  const { passed, text } = await sample.test({ ci: true });
  expect(passed, text).toBe(true);
});

test("a rename that cannot finish changes nothing", async () => {
  const sample = await approvedPack({ ...GONE, "lints/twin.yaml": lintText("twin") });
  // So long that the name of its witness is refused by the file system, after other moves have been made.
  sample.write({ [`witnesses/twin/gone.${"x".repeat(230)}.mts`]: "", "test-crates/taken/note.txt": "" });
  const before = sample.files();
  expect(() => renameLint(sample.pack, "gone", "twin")).toThrow(/lints\/twin.yaml: it exists already/);
  expect(() => renameLint(sample.pack, "gone", "taken")).toThrow(/test-crates\/taken: it exists already/);
  expect(() => renameLint(sample.pack, "gone", "a".repeat(80))).toThrow(/cannot move it/);
  expect(sample.files()).toEqual(before);
});

test("a lint that takes over findings follows the renaming of the lint that it names", async () => {
  const query = 'baseline { compared @finding { path @filter(op: "=", value: ["lost"]) } }';
  const taker = lintFile({ id: "mild", query, takes_over: ["gone"], error_template: undefined, witness: undefined });
  const sample = await approvedPack({ ...GONE, "lints/mild.yaml": taker });

  renameLint(sample.pack, "gone", "vanished");

  expect(sample.read("lints/mild.yaml")).toBe(taker.replace("- gone", "- vanished"));
});
