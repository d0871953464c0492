import { expect, test } from "vitest";
import { compileAll } from "../../src/prove/compile.js";
import { comparePackages, versions } from "../support/compare-packages.js";

const { withDiff } = comparePackages();
const PAIR = versions("export declare let count: number; export interface Box { size: number }");

/** Each witness's errors, as `line:code`. */
function errorsOf(...codes) {
  return withDiff(PAIR, (diff) => {
    const { options } = diff.baseline.version.loaded;
    const sources = codes.map((code) => ({ code, condition: "import", options }));
    const errors = compileAll(diff, "baseline", sources);
    return sources.map((source) => errors.get(source).map(({ line, code }) => `${line}:${code}`));
  });
}

test("witnesses that share an import keep their own errors", () => {
  const uses = ["const box: pkg.Box = { size: pkg.count };", "void pkg.absent;", "const text: string = pkg.count;"];

  expect(errorsOf(...uses.map((use) => `import * as pkg from "pkg";\n${use}`))).toEqual([[], ["1:2339"], ["1:2322"]]);
});

test("an import that fails does so in each witness, at its own line", () => {
  const broken = 'import * as other from "pkg/absent";';

  expect(errorsOf(broken, `import * as pkg from "pkg";\n${broken}`)).toEqual([["0:2307"], ["1:2307"]]);
});

test.for(["pkg.count = 1;", 'pkg["count"] += 1;', "pkg.count++;", "--pkg.count;", "[pkg.count] = [1];"])(
  "a namespace stays read-only: %s",
  (use) => {
    expect(errorsOf(`import * as pkg from "pkg";\n${use}`)).toEqual([["1:2540"]]);
  },
);
