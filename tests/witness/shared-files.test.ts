import { expect, test } from "vitest";
import { compileAll, nothingCompiled } from "../../src/prove/compile.js";
import { comparePackages, versions } from "../support/compare-packages.js";

const { withDiff } = comparePackages();
const PAIR = versions("export declare let count: number; export interface Box { size: number }");

/** Each witness's errors, as `line:code`. */
function errorsOf(...codes) {
  return withDiff(PAIR, async (diff) => {
    const { options } = diff.baseline.version.loaded;
    const sources = codes.map((code) => ({ code, condition: "import", options, copies: [], origin: {} }));
    const compiled = nothingCompiled();
    await compileAll(diff, "baseline", sources, compiled);
    return sources.map((source) => compiled.errors.baseline.get(source).map(({ line, code }) => `${line}:${code}`));
  });
}

test("witnesses that share an import keep their own errors", async () => {
  const uses = ["const box: pkg.Box = { size: pkg.count };", "void pkg.absent;", "const text: string = pkg.count;"];

  expect(await errorsOf(...uses.map((use) => `import * as pkg from "pkg";\n${use}`))).toEqual([
    [],
    ["1:2339"],
    ["1:2322"],
  ]);
});

test("an import that fails does so in each witness, at its own line", async () => {
  const broken = 'import * as other from "pkg/absent";';

  expect(await errorsOf(broken, `import * as pkg from "pkg";\n${broken}`)).toEqual([["0:2307"], ["1:2307"]]);
});

test.for(["pkg.count = 1;", 'pkg["count"] += 1;', "pkg.count++;", "--pkg.count;", "[pkg.count] = [1];"])(
  "a namespace stays read-only: %s",
  async (use) => {
    expect(await errorsOf(`import * as pkg from "pkg";\n${use}`)).toEqual([["1:2540"]]);
  },
);

test("witnesses that share a copy keep its errors and their own, each at its line", async () => {
  const copy = { line: 1, lineCount: 2, text: "type Held<T> = [T,\n  pkg.Absent];" };
  const errors = await withDiff(PAIR, async (diff) => {
    const { options } = diff.baseline.version.loaded;
    const sources = ["1", '""'].map((value) => ({
      code: `import * as pkg from "pkg";\n${copy.text}\nconst first: Held<number>[0] = ${value};`,
      copies: [copy],
      condition: "import",
      options,
      origin: {},
    }));
    const compiled = nothingCompiled();
    await compileAll(diff, "baseline", sources, compiled);
    return sources.map((source) => compiled.errors.baseline.get(source).map(({ line, code }) => `${line}:${code}`));
  });

  expect(errors).toEqual([["2:2694"], ["2:2694", "3:2322"]]);
});
