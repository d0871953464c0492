import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { importsOnly } from "../../src/prove/apart/link-only.js";
import { versions } from "../support/compare-packages.js";
import { lintFile } from "../support/lint-file.js";
import { tempFolder, under, writeTree } from "../support/temp-folder.js";

/** Two versions whose files `make` writes, given code that would leave a mark if it ran. */
async function checkMarked(make, { lints = {}, ...options } = {}) {
  const cwd = tempFolder();
  const markFile = join(cwd, "mark");
  const mark = `process.getBuiltinModule('fs').writeFileSync(Buffer.from('${Buffer.from(markFile).toString("hex")}','hex'),'')`;
  const [old, next] = versions({ "package.json": { name: "pkg", version: "1.0.0", main: "index.js" }, ...make(mark) });
  const own = Object.entries(lints).map(([id, witnessWith]) => {
    const query = 'baseline { compared_runtime_entry @finding { counterpart { target @filter(op: "is_not_null") } } }';
    return [
      `pack/lints/${id}.yaml`,
      lintFile({ id, query, witness: { prover: "node", hint_template: "it", ...witnessWith(mark) } }),
    ];
  });
  writeTree(cwd, { ...under("old", old), ...under("new", next), ...Object.fromEntries(own) });
  const report = await check({
    cwd,
    baseline: "old",
    current: "new",
    packs: own.length > 0 ? ["pack"] : [],
    includeRefuted: true,
    ...options,
  });
  const { findings, refuted } = report.packages[0];
  const statuses = [...findings, ...refuted].map(({ lint, witness }) => `${lint}: ${witness?.status}`);
  return { statuses: [...new Set(statuses)].sort(), hasMark: existsSync(markFile), mark, findings };
}

test("the code that these tests plant does leave a mark", async () => {
  const { mark } = await checkMarked(() => ({ "index.js": "" }));
  const file = Buffer.from(/'([\da-f]+)','hex'/.exec(mark)[1], "hex").toString();
  new Function(mark)();

  expect(existsSync(file)).toBe(true);
});

test("linking runs neither format, nor a dependency, however many witnesses share a process", async () => {
  const result = await checkMarked((mark) => ({
    "package.json": { name: "pkg", version: "1.0.0", main: "index.mjs", dependencies: { dep: "1.0.0" } },
    "index.mjs": `import "dep"; export * from "./more.cjs"; import "data:text/javascript,${mark}"; ${mark}; «export let a, b;¦»`,
    "more.cjs": `${mark}; «exports.c = 1;¦»`,
    "node_modules/dep/package.json": { name: "dep", version: "1.0.0" },
    "node_modules/dep/index.js": mark,
  }));

  expect(result).toMatchObject({
    statuses: ["runtime_export_missing: proven"],
    hasMark: false,
    findings: { length: 3 },
  });
});

test("the name of an export stays a name", async () => {
  const result = await checkMarked((mark) => {
    const names = [
      `a } from "pkg"; ${mark}; //`,
      `a" as a } from "pkg"; ${mark}; //`,
      `\n${mark}\u2028`,
      `"); ${mark}; ("`,
    ];
    return { "index.js": `let a; export { a, «${names.map((name) => `a as ${JSON.stringify(name)}`)}¦» };` };
  });

  expect(result).toMatchObject({
    statuses: ["runtime_export_missing: proven"],
    hasMark: false,
    findings: { length: 4 },
  });
});

test("the name of a file, a subpath or a condition stays a name", async () => {
  const result = await checkMarked((mark) => {
    const [subpath, condition] = [`./a";${mark};"`, `a --import=data:text/javascript,${mark}`];
    const exports = { [subpath]: { [condition]: "./--require=b'.mjs", default: "./a.mjs" } };
    return {
      "package.json": { name: "pkg", version: "1.0.0", exports },
      "a.mjs": mark,
      "--require=b'.mjs": `${mark}; «export let a;¦»`,
    };
  });

  expect(result).toMatchObject({ statuses: ["runtime_export_missing: proven"], hasMark: false });
});

test("a pack's witness is handed to Node only if it is imports of the package alone", async () => {
  const lints = {
    statement: (mark) => ({ use: `import "pkg"; ${mark};` }),
    other_module: (mark) => ({ use: `import "data:text/javascript,${mark}";` }),
    dynamic: () => ({ use: 'await import("pkg");' }),
    plain: () => ({ use: 'import "pkg";' }),
  };
  const result = await checkMarked((mark) => ({ "index.js": `${mark}; «¦void 0;»` }), { lints });

  expect(result).toMatchObject({
    statuses: ["dynamic: not-run", "other_module: not-run", "plain: refuted", "statement: not-run"],
    hasMark: false,
  });
});

test("a pack cannot give Node a flag that loads something", async () => {
  const lints = { flag: () => ({ use: 'import "pkg";', node_options: ["--import=pkg"] }) };

  await expect(checkMarked(() => ({ "index.js": "" }), { lints })).rejects.toThrow(
    /flag\.yaml.*witness\.node_options\.0/,
  );
});

test("a compiler that the package brings along is not used", async () => {
  const result = await checkMarked(
    (mark) => ({
      "index.d.ts": "export declare function a<T>(value: «T¦NoInfer<T>»): void;",
      ...Object.assign(
        {},
        ...["typescript", "typescript-5.0"].map((name) =>
          under(`node_modules/${name}`, {
            "package.json": { name: "typescript", version: "5.0.4" },
            "lib/typescript.js": mark,
            "lib/lib.es5.d.ts": "",
          }),
        ),
      ),
    }),
    { typescript: "5.0" },
  );

  expect(result.statuses).toContain("oldest_compiler_fails: proven");
  expect(result.hasMark).toBe(false);
});

test("with the flag the code runs, with an empty environment and no leave to write", async () => {
  const files = (start) => ({ "index.js": `${start}; «¦require("./gone.js");»` });
  const seesNothing = 'if (process.env.PATH) throw new Error("it has an environment")';

  expect((await checkMarked(() => files(seesNothing))).statuses).toEqual(["loaded_file_missing: not-run"]);
  expect((await checkMarked(() => files(seesNothing), { runWitnesses: true })).statuses).toEqual([
    "loaded_file_missing: proven",
  ]);
  expect(await checkMarked(files, { runWitnesses: true })).toMatchObject({
    statuses: ["loaded_file_missing: not-run"],
    hasMark: false,
  });
});

test.each([
  'export * from "pkg";',
  'import "pkg-other";',
  'import "pkg" with { type: "json" };',
  'import "pkg"; 0',
  "",
  "import {",
])("%j is more than imports of the package", (code) => expect(importsOnly(code, "pkg")).toBeUndefined());
