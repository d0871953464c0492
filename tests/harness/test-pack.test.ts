import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { readPair } from "../../src/harness/pairs/pair.js";
import { openWorkbench } from "../../src/harness/pairs/workbench.js";
import { recompileWitnesses } from "../../src/harness/run/recompile-witnesses.js";
import { runJob } from "../../src/harness/run/run-job.js";
import { loadLints } from "../../src/lint/load-lints.js";
import { approvedPack, functions, GONE, lintText, manifest, pairFiles, samplePack } from "./support/sample-pack.js";

const SNAPSHOT = "test-outputs/gone.json5";
const WITNESS = "witnesses/gone/gone.lost.mts";
const LINT = "lints/gone.yaml";

async function expectRed(sample, message, options) {
  const { passed, text } = await sample.test(options);
  expect(text).toMatch(message);
  expect(passed).toBe(false);
  return text;
}

test("a new lint fails until its snapshot and witness are accepted", async () => {
  const sample = samplePack();
  const text = await expectRed(sample, /lint gone on pair gone\n {2}new finding: lost\n/);
  expect(text).toContain("--> test-crates/gone/old/index.ts:2\n");
  expect(text).toContain("-   2 | export function lost(): void {}");
  expect(text).toContain("npx semver-witness review");
  expect(sample.files()).not.toHaveProperty([SNAPSHOT]);

  await sample.test({ update: true });
  expect((await sample.test({ ci: true })).passed).toBe(true);
  expect(sample.read(SNAPSHOT)).toMatch(/path: "lost",\n.*entry: "pkg",\n.*status: "proven"/);
  expect(sample.read(WITNESS)).toContain("// use\nvoid pkg.lost;");
  expect(sample.read(SNAPSHOT) + sample.read(WITNESS)).not.toMatch(/tmp|semver-witness-test|\\/);
});

describe("spoiling one thing turns the tests red, and the message names the cause", () => {
  test("a query that selects nothing", async () => {
    const sample = await approvedPack();
    sample.edit(LINT, "excused: false", "excused: true");
    const line =
      lintText()
        .split("\n")
        .findIndex((text) => text.includes("deprecated @")) + 1;
    const text = await expectRed(sample, /gone fires on no pair/, { update: true });
    expect(text).toMatch(new RegExp(`${line} +\\d +0 +deprecated = \\$excused +<- no row gets past`));
    expect(sample.read(SNAPSHOT)).toContain("lost");
  });

  test("a query that fires where nothing changed", async () => {
    const sample = await approvedPack();
    sample.edit(LINT, '"=", value: ["$zero"]', '">=", value: ["$zero"]');
    await expectRed(sample, /gone fires on old against old of pair gone\n.*`kept`/);
  });

  test("a query that fires only on new against new", async () => {
    const sample = await approvedPack({ ...GONE, ...pairFiles("late", "export const a = 1;\n", functions("added")) });
    sample.edit(LINT, '"=", value: ["$zero"]', '">=", value: ["$zero"]');
    await expectRed(sample, /gone fires on new against new of pair late/);
  });

  test("a snapshot", async () => {
    const sample = await approvedPack();
    sample.edit(SNAPSHOT, "no longer", "still");
    await expectRed(sample, /changed finding: lost\n[\s\S]*- +message: .*still.*\n *\+ +message: .*no longer/);
    sample.edit(SNAPSHOT, '"lost"', '"other"');
    await expectRed(sample, /missing finding: other\n[\s\S]*new finding: lost/);
    sample.edit(SNAPSHOT, "pairs: {", "pairs: {\n<<<<<<< ours");
    await expectRed(sample, /test-outputs\/gone.json5:5:1: .*merge conflict/);
    sample.write({ [SNAPSHOT]: "{ formatVersion: 2 }" });
    await expectRed(sample, /format 2.*\n.*upgrade/);
  });

  test("a checked-in witness", async () => {
    const sample = await approvedPack();
    sample.edit(WITNESS, "pkg.lost", "pkg.kept");
    await expectRed(
      sample,
      /changed witness: witnesses\/gone\/gone.lost.mts\n[\s\S]*- void pkg.kept;\n *\+ void pkg.lost;/,
    );
    sample.remove(WITNESS);
    await expectRed(sample, /new witness: witnesses\/gone\/gone.lost.mts/);
  });

  test("a witness template that uses nothing", async () => {
    const sample = await approvedPack();
    sample.edit(LINT, "void pkg{{access path}};", "void pkg;");
    await expectRed(
      sample,
      /every witness is refuted\n[\s\S]*\| void pkg;\n.*against old: no errors\n.*against new: no errors/,
    );
  });

  test("a witness template that compiles against neither side", async () => {
    const sample = await approvedPack();
    sample.edit(LINT, "void pkg{{access path}};", "pkg{{access path}}(1);");
    const text = await expectRed(sample, /witness of gone for lost on pair gone is inconclusive/, { update: true });
    expect(text).toMatch(/\| pkg.lost\(1\);\n.*against old: TS2554.*\n.*against new: TS2339/);
    expect(sample.read(WITNESS)).toContain("void pkg.lost;");
  });

  test("a side that does not compile", async () => {
    const sample = await approvedPack();
    sample.write(pairFiles("bad", functions("a"), 'export const a: number = "";\n'));
    await expectRed(sample, /test-crates\/bad\/new does not compile\n.*bad\/new\/index.ts:1:14: TS2322/);
  });

  test("a malformed lint, which does not stop the others", async () => {
    const sample = await approvedPack();
    sample.write({ "lints/other.yaml": "id: [" });
    expect(await expectRed(sample, /lints\/other.yaml:1:\d+: not valid YAML/)).toMatch(/failing: other$/);
  });

  test("files whose lint or pair is gone", async () => {
    const sample = await approvedPack({ ...GONE, ...pairFiles("more", functions("a", "b"), functions("a")) });
    sample.remove("test-crates/more");
    await expectRed(
      sample,
      /There is no test-crates\/more any more[\s\S]*missing witness: witnesses\/gone\/more.b.mts/,
    );
    expect((await sample.test({ update: true })).passed).toBe(true);
    expect(Object.keys(sample.files()).join()).not.toContain("more");

    sample.write({ "test-outputs/x.json5": "", "witnesses/y/gone.a.mts": "", "lints/z.yaml.txt": "" });
    await expectRed(
      sample,
      /z.yaml.txt: not a lint[\s\S]*x.json5: the snapshot has no lint[\s\S]*y: the witnesses have no lint/,
    );
  });
});

test("plain tsc rejects a witness that does not tell the sides apart", async () => {
  const side = (text) => ({ "package.json": manifest(), "index.d.ts": text });
  const sides = { old: side("export const a: 1, b: 1;"), new: side("export const a: 1;") };
  const witness = (name, setUp = "") => ({
    lint: "l",
    name: `p.${name}.mts`,
    text: `// compilerOptions: {"module":"nodenext","noEmit":true}\nimport * as pkg from "pkg";${setUp}\n// use\npkg.${name};\n`,
  });
  const witnesses = [witness("a"), witness("b"), witness("c"), witness("a", " pkg.b;")];
  const problems = await recompileWitnesses([{ sides, witnesses }], join(samplePack().root, "scratch"));
  expect(witnesses.map((file) => problems.get(file)?.message.replace(/.*the witness /, ""))).toEqual([
    "does not fail against new",
    undefined,
    "does not compile against old",
    "does not fail against new",
  ]);
});

test("a side may be JSDoc, declarations, @types, have its own dependencies, or lack its files", async () => {
  const declared = "export declare function a(): void;\n";
  const types = manifest({ name: "@types/thing" });
  const sample = await approvedPack({
    "lints/gone.yaml": lintText(),
    ...pairFiles(
      "jsdoc",
      "/** @param {string} s */\nexport function a(s) {}\n",
      "/** Empty. */\nexport const b = 1;\n",
      "index.js",
    ),
    ...pairFiles("declared", declared, "export declare const b: 1;\n", "index.d.ts"),
    ...pairFiles("typed", declared, "export declare const b: 1;\n", "index.d.ts"),
    "test-crates/typed/old/package.json": types,
    "test-crates/typed/new/package.json": types,
    ...pairFiles("depends", 'export { a } from "dep";\n', "export const b = 1;\n"),
    "test-crates/depends/old/node_modules/dep/package.json": manifest({ name: "dep" }),
    "test-crates/depends/old/node_modules/dep/index.d.ts": declared,
    "test-crates/lacks/old/package.json": manifest(),
    "test-crates/lacks/old/index.ts": "export const b = 1;\n",
    "test-crates/lacks/new/package.json": manifest(),
  });
  expect(Object.keys(sample.files()).filter((name) => name.startsWith("witnesses"))).toEqual(
    ["declared", "depends", "jsdoc", "typed"].map((pair) => `witnesses/gone/${pair}.a.mts`),
  );
});

test("a checkout with CRLF, a byte-order mark or UTF-16 passes", async () => {
  const sample = await approvedPack();
  const files = Object.entries(sample.files());
  for (const save of [
    (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    (text) => Buffer.from(`\ufeff${text.trimEnd()}`, "utf16le"),
  ]) {
    sample.write(Object.fromEntries(files.map(([name, text]) => [name, save(text)])));
    const { passed, text } = await sample.test({ ci: true });
    expect(passed, text).toBe(true);
  }
});

test("with CI set, nothing is written", async () => {
  const sample = samplePack();
  const before = sample.files({ state: true });
  await expectRed(sample, /on your own machine/, { ci: true });
  const update = await sample.cli(["test", "-u"], { env: { CI: "true" } });
  expect([update.exitCode, update.stderr]).toEqual([2, expect.stringContaining("never updated while CI is set")]);
  expect(sample.files({ state: true })).toEqual(before);
});

test("only what an edit affects runs again, and a damaged cache is rebuilt", async () => {
  const sample = await approvedPack({ ...GONE, ...pairFiles("calm", functions("a"), functions("a")) });
  const rerun = async (options) => (await sample.test(options)).freshPairCount;
  expect(await rerun()).toBe(0);
  sample.write({ "test-crates/calm/new/index.ts": functions("a", "b") });
  expect(await rerun()).toBe(1);
  sample.edit(".semver-witness/cache/gone", "no longer", "still");
  sample.write({ ".semver-witness/cache/calm": '{"checks' });
  expect(await sample.test()).toMatchObject({ passed: true, freshPairCount: 2 });
  expect(await rerun({ ci: true })).toBe(2);
});

test("an edited lint loads only the pairs on which it may select something", async () => {
  const sample = await approvedPack({
    ...GONE,
    ...pairFiles("warned", `${functions("a")}/** @deprecated */\n${functions("b")}`, functions("a")),
    ...pairFiles("values", "export const a = 1, b = 1;\n", "export const a = 1;\n"),
  });
  sample.edit(LINT, "level: deny", "level: warn");
  expect(await sample.test()).toMatchObject({ passed: true, freshPairCount: 1 });

  // The recorded answers now give a row, and then they lack the field.
  sample.edit(LINT, '"=", value: ["$excused"]', '"one_of", value: ["$excused"]');
  sample.edit(LINT, "excused: false", "excused: [false, true]");
  await expectRed(sample, /on pair warned[\s\S]*new finding: b[\s\S]*\(1 not run again\)/);
  sample.edit(LINT, "on Function", "on Item");
  sample.edit(LINT, "deprecated @filter", "is_value @filter");
  await expectRed(sample, /on pair values[\s\S]*new finding: b/);
});

test("a compiler that dies fails its pair, and the next pair gets a new one", async () => {
  const sample = samplePack();
  const lints = await loadLints(sample.root);
  const job = { pair: readPair(sample.pack, "gone"), lints: ["gone"] };
  const bench = openWorkbench(join(sample.root, "scratch"));
  onTestFinished(() => bench.close());
  process.kill(bench.compiler().pid, "SIGKILL");
  expect((await runJob(bench, lints, job)).problem.message).toMatch(/gone\/old: the compiler stopped unexpectedly/);
  expect((await runJob(bench, lints, job)).trials.gone.outcome.findings).toMatchObject([{ status: "proven" }]);
});

test("threads, shards and single pairs agree on the snapshot", async () => {
  const pairs = Array.from({ length: 16 }, (_, index) =>
    pairFiles(`p${index}`, functions("a", `f${index}`), functions("a")),
  );
  const sample = await approvedPack(Object.assign({ "lints/gone.yaml": lintText() }, ...pairs));
  expect(sample.read(SNAPSHOT).match(/"proven"/g)).toHaveLength(16);
  sample.edit(SNAPSHOT, "`f3`", "`x`");
  const shards = [];
  for (const index of [1, 2]) shards.push(await sample.test({ ci: true, shard: { index, count: 2 } }));
  expect(shards.map(({ passed, pairCount }) => `${passed} ${pairCount}`).sort()).toEqual(["false 8", "true 8"]);
  expect((await sample.test({ pairs: ["p4"] })).passed).toBe(true);
  await expectRed(sample, /on pair p3/, { pairs: ["p3"] });
  await expect(sample.test({ filters: ["gnoe"] })).rejects.toMatchObject({ help: 'did you mean "gone"?' });
});
