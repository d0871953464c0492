import { join } from "node:path";
import { transformSync } from "esbuild";
import { execaNode } from "execa";
import { afterAll, describe, expect, test, vi } from "vitest";
import { codeOf } from "../../src/api/diff/loading/code-of.js";
import { findChanges } from "../../src/causes/find-changes.js";
import { check, formatReport } from "../../src/index.js";
import { runLints } from "../../src/lint/run-lint.js";
import { comparePackages, defaultLints, isDenied, summary, versions } from "../support/compare-packages.js";
import { runCli } from "../support/run-cli.js";
import { reportErrors } from "../support/schemas.js";
import { tempFolder, under, writeTree } from "../support/temp-folder.js";
import { startRegistry } from "../support/test-registry.js";

const { findings, withDiff } = comparePackages();
const manifest = (fields = '"main": "index.js"') => ({
  "package.json": `{ "name": "pkg", "version": "1.0.«0¦1»", ${fields} }`,
});
const found = async (files, options) => (await findings(versions({ ...manifest(), ...files }), options)).map(summary);

function folderOf(files, more = {}) {
  const [old, next] = versions({ ...manifest(), ...files });
  return tempFolder({ ...under("old", old), ...under("new", next), ...more });
}

async function checked(cwd, options) {
  const report = await check({ cwd, baseline: "old", current: "new", ...options });
  expect(reportErrors(JSON.parse(JSON.stringify(report)))).toEqual([]);
  return { ...report.packages[0], text: formatReport(report, "text") };
}

const AS_MODULE = manifest('"type": "module", "exports": "./index.js", "engines": { "node": ">=18" }');
const FOR_BUNDLERS = { ...manifest('"main": "index.js", "module": "es.js"'), "index.js": "exports.a = exports.b = 1;" };

test.for([
  [
    "a `require` that an ES module has made for itself",
    {
      ...AS_MODULE,
      "index.js":
        'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);\n«¦require("fast");»',
    },
    ["undeclared_dependency_loaded fast: not-run"],
  ],
  [
    "JSON that has lost its attribute",
    { ...AS_MODULE, "index.js": 'import a from "./a.json"« with { type: "json" }¦»;', "a.json": "1" },
    ["file_needs_bundler a.json: proven"],
  ],
  [
    "a path that leaves the package",
    { ...manifest('"main": "lib/index.js"'), "lib/index.js": 'require("«..¦../..»/package.json");' },
    ["loaded_file_missing ../package.json: not-run"],
  ],
  [
    "an export of a minified UMD bundle",
    { "index.js": '!function(e,t){"object"==typeof exports?t(exports):t(e.x={})}(this,function(e){e.a=1«,e.b=2¦»});' },
    ["runtime_export_missing b: not-run"],
  ],
  [
    "an export of a built-in module that `engines` rules out",
    { ...AS_MODULE, "index.js": 'import { format«¦, styleText» } from "node:util";' },
    ["builtin_newer_than_engines node:util"],
  ],
  [
    "an export of the build in `module`",
    { ...FOR_BUNDLERS, "es.js": "export let a«, b¦»;" },
    ["runtime_export_missing b"],
  ],
  [
    "a file in the wrong format, and not its exports as well",
    { ...manifest('"main": "index.js", "type": "commonjs"'), "index.js": "exports.url = «1¦import.meta.url»;" },
    ["code_unparsable index.js: not-run"],
  ],
  [
    "no style sheet in a package that needed a bundler already",
    {
      ...manifest('"type": "module", "exports": { "./menu": "./menu.js", "./tab": "./tab.js" }'),
      "menu.js": 'import "./all.css";',
      "tab.js": '«¦import "./all.css";» export {};',
      "all.css": "a {}",
    },
    [],
  ],
  [
    "no name of CommonJS that a pattern declares",
    { ...AS_MODULE, "index.js": '«¦const { __dirname, a } = { __dirname: "." }; void __dirname;» export {};' },
    [],
  ],
])("a check finds %s", async ([, files, expected]) => expect(await found(files)).toEqual(expected));

test.for([
  ["node", false, "proven"],
  ["node", true, "proven"],
  ["neutral", false, "not-run"],
  ["neutral", true, "not-run"],
])("an export lost from esbuild's CommonJS for %s, minified: %s", async ([platform, minify, status]) => {
  const built = (text) => transformSync(text, { format: "cjs", platform, minify }).code;
  const [before, after] = ["export const a = 1, b = 2;", "export const a = 1;"].map(built);

  expect(await found({ "index.js": `«${before}¦${after}»` })).toEqual([`runtime_export_missing b: ${status}`]);
});

const GETTERS = "function(t,a){for(var k in a)Object.defineProperty(t,k,{enumerable:!0,get:a[k]})}";
const WEBPACK = `var w={d:${GETTERS},r:t=>Object.defineProperties(t,{[Symbol.toStringTag]:{value:"Module"},__esModule:{value:!0}})},e={};w.r(e);`;

test.for([
  ["webpack's getters", `${WEBPACK}w.d(e,{a:()=>1«,b:()=>2¦»});function other(e){e.x=1}module.exports=e`, true],
  ["webpack's list", `${WEBPACK}w.d(e,["a",0,"b"«,"b",()=>2¦»]);module.exports=e`, true],
  ["swc's helper, inlined", `!${GETTERS}(exports,{a:()=>1«,b:()=>2¦»})`, true],
  [
    "a UMD wrapper, inlined",
    'var f=function(e){e.a=1«,e.b=2¦»};"object"==typeof exports?f(exports):f(this.x={})',
    true,
  ],
  [
    "an inlined `export *`, which may have it",
    `!${GETTERS}(exports,{a:()=>1«,b:()=>2¦»});!function(f,t){Object.keys(f).forEach(k=>{t[k]=f[k]})}(require("os"),exports)`,
    false,
  ],
  [
    "a loop for an `export *`, which may have it",
    `!${GETTERS}(exports,{a:()=>1«,b:()=>2¦»});var f=require("os"),t=exports;Object.keys(f).forEach(k=>{t[k]=f[k]})`,
    false,
  ],
])("an export that is gone from %s", async ([, code, isLost]) => {
  expect(await found({ "index.js": code })).toEqual(isLost ? ["runtime_export_missing b: not-run"] : []);
});

describe("what is new", () => {
  test("a file that was loaded on demand brings its old faults along when it is loaded at once", async () => {
    const files = { "index.js": 'exports.view = «() => ¦»require("./view.js");', "view.js": 'require("renderer");' };

    expect(await found(files)).toEqual(["undeclared_dependency_loaded renderer: not-run"]);
  });

  test("a `require` that has lost its `try` is a fault", async () => {
    expect(await found({ "index.js": '«try {\n  ¦»require("fast");«\n} catch {}¦»' })).toEqual([
      "undeclared_dependency_loaded fast: not-run",
    ]);
  });

  test("a package that the baseline loaded undeclared too is none, wherever it has moved", async () => {
    const files = { "index.js": '«require("host");¦require("./b.js");»', "b.js": '«¦require("host");»' };

    expect(await found(files)).toEqual([]);
  });

  test("a dependency that became a development dependency is one, though no code has changed", async () => {
    const files = {
      ...manifest('"main": "index.mjs", "«d¦devD»ependencies": { "dep": "1.0.0" }'),
      "index.mjs": 'import { a } from "dep";',
    };

    expect(await found(files)).toEqual(["undeclared_dependency_loaded dep: proven"]);
  });

  test("an entry point that moves to a newer build brings its syntax along", async () => {
    const files = {
      ...manifest('"main": "«es5¦es2021».js", "engines": { "node": ">=14" }'),
      "es5.js": "var a;",
      "es2021.js": "var a; a ||= 1;",
    };

    expect(await found(files)).toContain("syntax_newer_than_engines es2021.js");
  });

  test("`require` of an ES module is no fault where `engines` rules out every Node that cannot", async () => {
    const files = (range) => ({
      ...manifest(`"engines": { "node": "${range}" }`),
      "index.js": '«¦require("./a.mjs");»',
      "a.mjs": "",
    });

    expect(await found(files("^20.19 || >=22.12"))).toEqual([]);
    expect(await found(files(">=20.19"))).toEqual(["required_module_became_esm a.mjs: not-run"]);
  });

  test("a name that a dependency's new version lacks is a fault", async () => {
    const files = {
      ...manifest('"main": "index.mjs", "dependencies": { "dep": "«1¦2».0.0" }'),
      "index.mjs": 'import { a } from "dep";',
      "node_modules/dep/package.json": '{ "name": "dep", "version": "«1¦2».0.0", "type": "module" }',
      "node_modules/dep/index.js": "export let «a¦b»;",
    };

    expect(await found(files)).toEqual(["imported_name_missing a: proven"]);
  });

  test("a witness links without the dependencies that are not installed", async () => {
    const files = {
      ...manifest('"main": "index.mjs", "dependencies": { "@scope/one": "1", "two": "1" }'),
      "index.mjs": 'import a, { b } from "@scope/one/sub"; import { c } from "./all.mjs"; «export let lost;¦»',
      "all.mjs": 'export * from "@scope/one"; export * from "two";',
    };

    expect(await found(files)).toEqual(["runtime_export_missing lost: proven"]);
  });

  test("a wildcard is over the whole package if it holds the root of either condition", async () => {
    const targets = (name) => `{ "import": "./esm/${name}.mjs", "default": "./${name}.js" }`;
    const files = {
      ...manifest(`"exports": { ".": ${targets("index")}, "./*": ${targets("*")} }`),
      "index.js": "exports.a = 1;",
      "index.d.ts": "export declare const a: 1;",
      "esm/index.mjs": "export const a = 1;",
      "esm/index.d.mts": "export declare const a: 1;",
    };
    const [old, next] = versions(files);

    expect((await findings([{ ...old, "umd/index.min.js": "" }, next])).filter(isDenied)).toEqual([]);
  });

  test("`module-sync` leaves a wildcard over the whole package one, and `require` a way to load it", async () => {
    const root = '".": { "module-sync": "./index.mjs", "default": "./index.js" }';
    const files = { "index.js": "", "index.mjs": "", "index.d.ts": "export declare const a: 1;" };
    const lost = '"exports": { ".": { «"module-sync"¦"import"»: "./index.mjs"«, "default": "./index.js"¦» } }';

    expect(
      await found({
        ...manifest(`"exports": { ${root}, "./*": "./*.js" }`),
        ...files,
        "notice.d.ts": "does not parse(",
      }),
    ).toEqual([]);
    expect(await found({ ...manifest(lost), ...files, "index.d.mts": files["index.d.ts"] })).toContain(
      "condition_missing .: proven",
    );
  });

  test("the files of `directories.bin` are commands", async () => {
    const files = {
      ...manifest('«"bin": { "a": "bin/a", "b": "bin/a" }¦"directories": { "bin": "./bin" }»'),
      "index.js": "",
      "bin/a": "",
    };

    expect(await found(files)).toEqual(["bin_missing bin.b"]);
  });
});

describe("cost", () => {
  test("a large package's code is read on another thread, with the same candidates", () => {
    const pair = versions({
      "package.json": { name: "pkg", version: "1.0.0", exports: { ".": "./index.js", "./same": "./same.js" } },
      "index.d.ts": Array.from({ length: 4000 }, (_, at) => `export declare const name${at}: 1;`).join("\n"),
      "index.js": "exports.name0 = 1; «exports.name1 = 1;¦»",
      "same.d.ts": "export declare const same: 1;",
      "same.js": 'exports.same = require("./part.js");',
      "part.js": "module.exports = 1;",
    });
    const outcome = (surveysAhead) =>
      withDiff(
        pair,
        (diff) => ({
          found: runLints(defaultLints, diff).map(({ lint, path }) => `${lint} ${path}`),
          hasReadSame: codeOf(diff.current).code.scriptsRead.has("part.js"),
        }),
        { surveysAhead },
      );

    // Once under `import`, and once under `require`.
    const found = ["runtime_export_missing name1", "runtime_export_missing name1"];

    expect(outcome(false)).toEqual({ found, hasReadSame: true });
    expect(outcome(true)).toEqual({ found, hasReadSame: false });
  });

  test("a release that only edits a function's body parses nothing, and identical files are one", async () => {
    const files = {
      ...manifest('"exports": { "import": "./index.mjs", "require": "./index.js" }, "engines": { "node": ">=12" }'),
      "index.mjs": 'export * from "./index.js"; export const b = () => «1¦2»;',
      "index.js":
        'try { require("fast"); } catch {}\nrequire("./same.js"); // Is it so?.\n\n\nexports.a = () => «1¦2»;',
      "same.js": 'module.exports = { later: () => require("slow") };',
    };
    await withDiff(versions(files), async (diff) => {
      const [before, after] = [codeOf(diff.baseline).code, codeOf(diff.current).code];
      const parsed = [before, after].flatMap((code) =>
        ["index.mjs", "index.js", "same.js"].map((file) => vi.spyOn(code.script(file), "parsed")),
      );

      expect(await findChanges(diff, defaultLints)).toEqual([]);
      expect(parsed.flatMap(({ mock }) => mock.calls)).toEqual([]);
      expect(before.script("same.js")).toBe(after.script("same.js"));
    });
  });

  test("a bundle of 10 MB, an add-on and WebAssembly get a result", async () => {
    const body = `function filler() { return "${"x".repeat(1000)}"; }\n`.repeat(10_000);
    const files = {
      "index.js": `require("./a.node"); require("./a.wasm");\n${body}«exports.lost = 1;¦»`,
      "a.node": Uint8Array.of(127, 0, 255),
      "a.wasm": Uint8Array.of(0, 97, 115, 109),
    };

    expect(await found(files)).toEqual(["runtime_export_missing lost: proven"]);
  });

  test("a file that nests too deep is named", async () => {
    const { limits, passed } = await checked(
      folderOf({ "index.js": `module.exports = { a: «1¦${"[".repeat(100_000)}${"]".repeat(100_000)}» };` }),
    );

    expect(limits).toMatchObject([{ kind: "unread-code", path: "index.js" }]);
    expect(passed).toBe(true);
  });
});

describe("a package without declarations", () => {
  test("is checked, says what was left out, and a witness that is not run keeps its level", async () => {
    const { findings, notes, passed, text } = await checked(
      folderOf({ "index.js": "«module.exports¦exports.default» = () => {};" }),
    );

    expect(findings).toMatchObject([
      { level: "deny", witness: { prover: "node", status: "not-run", fileName: "witness.cjs", nodeOptions: [] } },
    ]);
    expect([passed, notes]).toEqual([false, [expect.stringContaining("pkg has no declarations")]]);
    expect(text).toContain("not run: only running the package's code can show it, which --run-witnesses does");
  });

  test("has witnesses that plain node reproduces from their folder", async () => {
    const cwd = folderOf({ "index.js": "«exports.a = 1;¦»" });
    await checked(cwd, { witnessDirectory: "out" });
    const run = (side) =>
      execaNode(join(cwd, `out/pkg/${side}-node/1-runtime_export_missing/witness.mjs`), {
        reject: false,
        nodeOptions: [],
      });

    expect([(await run("baseline")).exitCode, (await run("current")).exitCode]).toEqual([0, 1]);
  });

  const withOwn = (more) =>
    writeTree(folderOf({ "index.js": "exports.a = exports.b = () => {};" }, more), {
      "new/index.d.ts": "export function a(): void;",
    });

  test("offers no file through a wildcard whose path marks it as private", async () => {
    const sides = versions(manifest('"exports": { "./*": "./lib/*.js" }')).map((side) => ({
      ...side,
      "lib/kept.js": "",
    }));
    Object.assign(sides[0], { "lib/gone.js": "", "lib/_helper.js": "", "lib/internal/cache.js": "" });

    expect((await findings(sides)).map(summary)).toEqual(["subpath_missing ./gone: proven"]);
  });

  test.each([{}, { "index.d.ts": "export {};" }])("may be a command alone, with %j", async (files) => {
    const command = { ...manifest('"main": "index.js", "bin": { "«old¦new»": "./cli.js" }'), "cli.js": "", ...files };

    expect(await found(command)).toEqual(["bin_missing bin.old"]);
  });

  test("may gain them in a patch", async () => {
    expect(await checked(withOwn())).toMatchObject({ passed: true, findings: [] });
  });

  test("is compared with the @types package that they replace", async () => {
    const types = {
      "package.json": { name: "@types/pkg", version: "1.0.3" },
      "index.d.ts": "export function a(): void;\nexport function b(): void;",
    };
    const { findings, notes } = await checked(withOwn(under("node_modules/@types/pkg", types)));

    expect(findings).toMatchObject([
      { lint: "function_missing", path: "b", level: "deny", excerpt: { lines: ["export function b(): void;"] } },
    ]);
    expect(notes).toEqual([expect.stringContaining("@types/pkg@1.0.3")]);
  });
});

describe("the oldest compiler", () => {
  const NEWER = {
    "index.d.ts": "export declare const a: 1;\n«¦export declare function bytes(): Uint8Array<ArrayBuffer>;»",
  };

  test("comes from the config, and its error is the finding", async () => {
    const cwd = folderOf(NEWER, { "semver-witness.config.json5": { typescript: "5.0" } });
    const { findings, text } = await checked(cwd, { config: "semver-witness.config.json5" });

    expect(findings).toMatchObject([
      {
        lint: "oldest_compiler_fails",
        level: "deny",
        location: { file: "index.d.ts", line: 2 },
        witness: { prover: "tsc@5.0.4", compilerOptions: { skipLibCheck: false } },
      },
    ]);
    expect(text).toContain("at `bytes`: Type 'Uint8Array' is not generic.");
  });

  test("checks what a bundler has shipped in a `node_modules` further down", async () => {
    const files = {
      "index.d.ts": 'export * from "./dist/node_modules/bytes/index.js";',
      "dist/node_modules/bytes/index.d.ts": NEWER["index.d.ts"],
    };

    expect(await findings(versions(files), { typescript: "5.0" })).toMatchObject([
      { lint: "oldest_compiler_fails", location: { file: "dist/node_modules/bytes/index.d.ts" } },
    ]);
  });

  test("finds the one entry point that it cannot parse, under skipLibCheck too", async () => {
    const names = ["a", "b", "c", "d"];
    const files = Object.fromEntries(names.map((name) => [`${name}.d.ts`, "export declare const a: 1;"]));
    files["c.d.ts"] += '«¦\nexport { a as "a-b" };»';

    expect(
      await findings(versions({ ...manifest('"exports": { "./*": "./*.js" }'), ...files }), { typescript: "5.0" }),
    ).toMatchObject([{ entry: "pkg/c", witness: { status: "proven", compilerOptions: { skipLibCheck: true } } }]);
  });

  test("reads what `typesVersions` has for it, and no rise is reported then", async () => {
    const files = {
      ...manifest('"types": "index.d.ts", "typesVersions": { "<5.7": { "*": ["old/*"] } }'),
      ...NEWER,
      "old/index.d.ts": "export declare const a: 1;",
    };

    expect(await found(files, { typescript: "5.0" })).toEqual([]);
    expect(await found(files)).toEqual([]);
    expect(await found(NEWER)).toEqual(["compiler_need_rose bytes: not-run"]);
  });

  test("must be a release, and one that can be had", async () => {
    await expect(checked(folderOf(NEWER), { typescript: "latest" })).rejects.toThrow('"typescript" cannot be "latest"');
    await expect(checked(folderOf(NEWER), { typescript: "4.9", installDependencies: false })).rejects.toThrow(
      "cannot check with TypeScript 4.9",
    );
  });
});

describe("with a registry", async () => {
  const registry = await startRegistry();
  afterAll(registry.stop);
  const checkReleases = async (name, ...flags) => {
    const args = ["check", "--baseline", `${name}@1.0.0`, "--current", `${name}@1.0.1`, "--format", "json", ...flags];
    return runCli(tempFolder(), args, { env: registry.env });
  };
  const publish = (name, version, fields, files) =>
    registry.publish({ "package.json": { name, version, ...fields }, ...files });

  test("a dependency's new major version is seen to be an ES module", async () => {
    await publish("upper", "1.0.0", {}, { "index.js": "" });
    await publish("upper", "2.0.0", { type: "module", exports: "./index.js" }, { "index.js": "" });
    for (const n of [0, 1])
      await publish(
        "shout",
        `1.0.${n}`,
        { dependencies: { upper: `^${n + 1}.0.0` } },
        { "index.js": 'require("upper");' },
      );

    expect(JSON.parse((await checkReleases("shout")).stdout).packages[0].findings.map(summary)).toEqual([
      "required_module_became_esm upper: not-run",
    ]);
  });

  test("the @types package is fetched, and a compiler that the registry lacks is an error", async () => {
    await publish("@types/late", "1.0.7", {}, { "index.d.ts": "export const a: 1, b: 2;" });
    await publish("late", "1.0.0", {}, { "index.js": "" });
    await publish("late", "1.0.1", {}, { "index.js": "", "index.d.ts": "export const a: 1;" });
    for (const n of [0, 1])
      await publish("typed", `1.0.${n}`, {}, { "index.d.ts": `export function a(value${n}: 1): void;` });

    expect(JSON.parse((await checkReleases("late")).stdout).packages[0].findings.map(summary)).toEqual([
      "variable_missing b: proven",
    ]);
    expect(await checkReleases("typed", "--typescript", "4.9")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("the registry has no typescript@4.9"),
    });
  });
});

test("the faults of many files that have one witness take one project for each version", async () => {
  const names = ["a", "b", "c", "d", "e", "f"];
  const files = {
    ...manifest('"types": "index.d.ts"'),
    "index.d.ts": `export declare const broken: Undeclared;\n${names.map((name) => `export * from "./${name}.js";`).join("\n")}`,
    ...Object.fromEntries(
      names.map((name) => [
        `${name}.d.ts`,
        `«¦import type { Gone } from "./gone.js";» export declare const ${name}: 1;`,
      ]),
    ),
  };
  const folder = vi.fn(() => tempFolder({}));
  const all = await withDiff(versions(files), (diff) => findChanges(diff, defaultLints, { workplace: { folder } }));

  expect(all.map(summary)).toEqual(["declaration_file_missing ./gone.js: inconclusive"]);
  expect(folder).toHaveBeenCalledTimes(2);
});
