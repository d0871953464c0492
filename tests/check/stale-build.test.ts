import { execFileSync } from "node:child_process";
import { symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { commitAll } from "../support/git-repository.js";
import { denied } from "../support/run-cli.js";
import { packageOf, readTree, tempFolder, under, writeTree } from "../support/temp-folder.js";

const sourceOf = (...names) => names.map((name) => `export function ${name}(): void {}\n`).join("");
const { "index.js": SCRIPT, "index.d.ts": DECLARATIONS } = packageOf(["open", "close"]);
const MANIFEST = { name: "pkg", version: "1.0.0", type: "module", files: ["out"], exports: "./out/index.js" };
const BUILT = { "package.json": MANIFEST, "out/index.js": SCRIPT, "out/index.d.ts": DECLARATIONS };
const OPTIONS = { rootDir: "src", outDir: "out", declaration: true, module: "nodenext" };
const builtBy = (build, files) => ({
  ...BUILT,
  "package.json": { ...MANIFEST, scripts: { build } },
  "tsconfig.json": { compilerOptions: build === "tsc" ? OPTIONS : { noEmit: true }, include: ["src"] },
  "src/index.ts": sourceOf("open", "close"),
  ...files,
});

/** What is newer than the rest: after an edit, after a clone that has met a restored cache, and after a later restore. */
const NEWER = { edit: /^src\/index/, clone: /^(?!out\/)/, restore: /^out\// };

async function checkAfter(event, files, { old = BUILT, ...options } = {}) {
  const root = tempFolder({ ...under("old", old), ...under("new", files) });
  const cwd = join(root, "new");
  for (const file of [...Object.keys(files), "src"]) {
    const time = NEWER[event].test(file) ? 2e9 : 1e9;
    utimesSync(join(cwd, file), time, time);
  }
  const before = readTree(root);
  const [report] = (await check({ cwd, baseline: "../old", ...options })).packages;
  expect(readTree(root)).toEqual(before);
  return { denied: denied(report), notes: report.notes.join("\n") };
}

describe("a build by tsc", () => {
  test.each(["edit", "clone", "restore"])("that is stale is compiled afresh, after: %s", async (event) => {
    expect(await checkAfter(event, builtBy("tsc", { "src/index.ts": sourceOf("open") }))).toEqual({
      denied: ["close"],
      notes: expect.stringContaining("was compiled afresh from tsconfig.json"),
    });
  });

  test("is one, whichever variables its script sets", async () => {
    const files = builtBy("tsc", { "src/index.ts": sourceOf("open") });
    const manifest = { ...MANIFEST, scripts: { build: "cross-env NODE_ENV=production tsc -b" } };

    expect((await checkAfter("edit", { ...files, "package.json": manifest })).denied).toEqual(["close"]);
  });

  test("that is fresh is taken as it is", async () => {
    expect(await checkAfter("restore", builtBy("tsc"))).toEqual({ denied: [], notes: "" });
  });

  test("of a version before 6 is emitted with that version's target and imports", async () => {
    const manifest = { ...MANIFEST, type: "commonjs", engines: { node: ">=8" }, scripts: { build: "tsc" } };
    const old = {
      "package.json": manifest,
      "out/index.js": "exports.open = function () {};",
      "out/index.d.ts": "export declare function open(options?: { port: number }): number;",
    };
    const sourcesFor = (typescript) => ({
      "package.json": { ...manifest, devDependencies: { typescript } },
      "tsconfig.json": { compilerOptions: { rootDir: "src", outDir: "out", declaration: true }, include: ["src"] },
      "src/index.ts": 'export { default as open } from "./open";',
      "src/open.ts": "export default function open(options?: { port: number }) { return options?.port || 80; }",
    });

    expect((await checkAfter("clone", sourcesFor("^5.3.0"), { old })).denied).toEqual([]);
    expect((await checkAfter("clone", sourcesFor("^6.0.0"), { old })).denied).toHaveLength(2);
  });

  test("of JSDoc, beside the scripts, is compiled afresh", async () => {
    const script = (type) => `/** @param {${type}} id */\nexport function find(id) {}\n`;
    const compilerOptions = { checkJs: true, declaration: true, emitDeclarationOnly: true, module: "nodenext" };
    const old = {
      "package.json": { ...MANIFEST, files: ["src"], exports: "./src/index.js", scripts: { build: "tsc" } },
      "src/index.js": script("string | number"),
      "src/index.d.ts": "export function find(id: string | number): void;",
      "src/index.d.ts.map": "{}",
    };
    const files = { ...old, "tsconfig.json": { compilerOptions }, "src/index.js": script("string") };
    expect((await checkAfter("clone", files, { old })).denied).toEqual(["find(id)"]);
  });
});

describe("a bundler's build", () => {
  const stale = builtBy("bundle-it", { "src/index.ts": sourceOf("open"), "pnpm-lock.yaml": "" });

  test.each(["edit", "clone"])("that is stale stops the check with the command to run, after: %s", async (event) => {
    await expect(checkAfter(event, stale)).rejects.toMatchObject({
      message: "the build is stale, since in the sources function `close` is no longer exported",
      help: expect.stringMatching(/^run `pnpm install && pnpm run build`/),
    });
  });

  test("that has a break is refused once the sources have mended it", async () => {
    const { "index.js": script, "index.d.ts": declarations } = packageOf(["open"]);
    const mended = builtBy("bundle-it", { "out/index.js": script, "out/index.d.ts": declarations });

    await expect(checkAfter("edit", mended)).rejects.toThrow("it lacks what the sources now have at `close`");
    expect((await checkAfter("restore", mended)).denied).toEqual(["close"]);
  });

  test("is not refused for leaving out what no edited file names", async () => {
    const index = `export * from "./more.js";\n${sourceOf("open", "close")}`;
    const files = builtBy("bundle-it", { "src/index.ts": index, "src/more.ts": sourceOf("debug") });

    expect((await checkAfter("edit", files)).denied).toEqual([]);
  });

  test("of CommonJS is held against the declarations that a dependency has for `require`", async () => {
    const exports = { import: "./a.mjs", require: "./a.cjs" };
    const declared = 'import type { Key } from "dual";\nexport declare function open(): Key;';
    const built = {
      "package.json": { ...MANIFEST, type: "commonjs", scripts: { build: "bundle-it" }, dependencies: { dual: "1" } },
      "out/index.js": "exports.open = () => {};",
      "out/index.d.ts": declared,
      ...under("node_modules/dual", {
        "package.json": { name: "dual", version: "1.0.0", exports },
        "a.d.mts": 'export type Key = "import";',
        "a.d.cts": 'export type Key = "require";',
      }),
    };
    const files = builtBy("bundle-it", { ...built, "src/index.ts": declared });

    expect(await checkAfter("restore", files, { old: built })).toEqual({ denied: [], notes: "" });
  });

  test("of CommonJS is refused for an export that edited sources lack", async () => {
    const built = {
      "package.json": {
        name: "pkg",
        version: "1.0.0",
        main: "out/index.js",
        files: ["out"],
        scripts: { build: "babel" },
      },
      "out/index.js": "exports.open = open;\nexports.close = close;\nfunction open() {}\nfunction close() {}\n",
    };

    await expect(
      checkAfter("edit", { ...built, "src/index.js": "export function open() {}" }, { old: built }),
    ).rejects.toThrow("the build is stale, since it exports `close`, which the sources lack");
  });

  test("that is newer than its sources is refused for a name that no file of the project has", async () => {
    await expect(checkAfter("restore", { ...stale, "CHANGELOG.md": "Drop close" })).rejects.toThrow("is stale");
    const generated = { ...stale, "commands/close.yaml": "" };
    expect((await checkAfter("restore", generated)).notes).toContain("may have a stale build");
  });

  test("is not in doubt for stripping what a line comment marks as internal", async () => {
    const source = `export class Door {\n  /// @internal\n  constructor(key: string) {}\n}\n${sourceOf("open", "close")}`;
    const out = `${DECLARATIONS}\nexport declare class Door {}`;
    const files = builtBy("bundle-it", { "src/index.ts": source, "out/index.d.ts": out });

    expect(await checkAfter("restore", files)).toEqual({ denied: [], notes: "" });
  });

  test("is not in doubt for an import that only its bundler resolves", async () => {
    const source = `export type { Reply } from "../vendor/reply.js";\n${sourceOf("open", "close")}`;
    const out = `${DECLARATIONS}\nexport interface Reply { ok: boolean }`;
    const files = builtBy("bundle-it", { "src/index.ts": source, "out/index.d.ts": out });
    expect((await checkAfter("edit", files)).notes).toContain("the sources break none of its declarations");
  });

  test("is refused after an edit where the sources cannot be emitted, and not after a clone", async () => {
    const files = builtBy("bundle-it", { "src/index.ts": `${sourceOf("open", "close")}export const = 1;` });

    await expect(checkAfter("edit", files)).rejects.toThrow("older than src/index.ts, and cannot be held against");
    expect((await checkAfter("clone", files)).notes).toContain("It was judged as it is");
  });

  test("is stale where a flag of tsc names the folder of its declarations", async () => {
    const scripts = { build: "run-p build:*", "build:types": "tsc -d --emitDeclarationOnly --outDir ./typed/" };
    const exports = { types: "./typed/index.d.ts", default: "./out/index.js" };
    const files = {
      "package.json": { ...MANIFEST, files: ["out", "typed"], exports, scripts },
      "tsconfig.json": { compilerOptions: { checkJs: true }, include: ["src"] },
      "src/index.js": "/** @param {string} path */\nexport function open(path) {}\nexport function close() {}",
      "out/index.js": SCRIPT,
      "typed/index.d.ts": DECLARATIONS,
    };

    await expect(checkAfter("edit", files)).rejects.toThrow("in the sources `open` has a new required parameter");
  });

  test("is refused for such a name behind many other differences", async () => {
    const each = (write) => Array.from({ length: 40 }, (_, index) => write(`step${index}`)).join("\n");
    const files = builtBy("bundle-it", {
      "out/index.d.ts": `${each((name) => `export declare const ${name}: 1;`)}
        export interface Options { retry: { tries: 1; backoff: 1 } }`,
      "src/index.ts": `${each((name) => `export const ${name} = 2 as 1 | 2;`)}
        export interface Options { retry: { tries: 1 } }`,
    });
    await expect(checkAfter("restore", files)).rejects.toMatchObject({
      message: "the build is stale, since in the sources property `Options.retry.backoff` no longer exists",
    });
  });

  test("that is newer than its sources is refused where its source map quotes other ones", async () => {
    const changed = { ...stale, "src/index.ts": `${sourceOf("open")}export function close(id: string): void {}` };
    expect((await checkAfter("restore", changed)).notes).toContain("may have a stale build");
    const map = { sources: ["../src/index.ts"], sourcesContent: [sourceOf("open", "close")] };
    await expect(checkAfter("restore", { ...changed, "out/index.js.map": map })).rejects.toThrow("the build is stale");
  });

  test.each([
    ["edit", /older than src\/index\.ts, though the sources break none/],
    ["clone", /though the sources break none/],
    ["restore", /^$/],
  ])("that is fresh is never refused, after: %s", async (event, note) => {
    expect(await checkAfter(event, builtBy("bundle-it"))).toEqual({ denied: [], notes: expect.stringMatching(note) });
  });
});

describe("a build without a compiler", () => {
  const copied = (files) => ({
    ...BUILT,
    "package.json": { ...MANIFEST, main: "out/index.js", scripts: { build: "copy-it" } },
    "src/index.js": SCRIPT,
    "src/index.d.ts": DECLARATIONS,
    ".gitignore": "out",
    ...files,
  });
  const { "index.js": script, "index.d.ts": declarations } = packageOf(["open"]);

  test("is stale where the declarations that it copies have changed", async () => {
    await expect(checkAfter("edit", copied({ "src/index.d.ts": declarations }))).rejects.toThrow(
      "`close` is no longer",
    );
    expect((await checkAfter("edit", copied())).denied).toEqual([]);
  });

  test("is stale where its script exports what the edited sources lack", async () => {
    const { "src/index.d.ts": _, ...files } = copied({ "src/index.js": script });
    await expect(checkAfter("edit", files)).rejects.toThrow("it exports `close`, which the sources lack");
    expect((await checkAfter("edit", { ...files, "src/index.js": 'export * from "bundled";' })).denied).toEqual([]);
  });
});

describe("what only a bundler adds", () => {
  const generating = (files) => ({
    ...files,
    "package.json": { ...files["package.json"], devDependencies: { "dts-bundle-generator": "^9.0.0" } },
  });
  const unbuilt = ({ "out/index.js": _script, "out/index.d.ts": _declarations, ...sources }) => sources;
  const withKeys = generating(
    builtBy("bundle-it", {
      "src/index.ts": "type Key = string;\nexport function open(key: Key): void {}",
      "out/index.js": "export function open() {}",
      "out/index.d.ts": "export type Key = string;\nexport declare function open(key: Key): void;",
    }),
  );

  const { "src/index.ts": _source, ...released } = withKeys;

  test("needs the build, where that exports internal types", async () => {
    await expect(checkAfter("clone", unbuilt(withKeys), { old: released })).rejects.toThrow(
      "only its own build can tell which types it exports",
    );
  });

  test("is no sign that such a build is stale", async () => {
    expect(await checkAfter("restore", withKeys, { old: released })).toEqual({ denied: [], notes: "" });
  });

  test("needs the build, where a subpath has declarations beside its script that the compiler would not emit", async () => {
    const exports = { ".": "./out/index.js", "./web": "./out/browser/web.js" };
    const manifest = { ...MANIFEST, types: "./out/index.d.ts", exports, scripts: { build: "bundle-it" } };
    const sources = { ...unbuilt(builtBy("bundle-it")), "package.json": manifest, "src/web.ts": sourceOf("open") };
    const old = { ...BUILT, "package.json": manifest, "out/browser/web.js": SCRIPT };

    expect((await checkAfter("clone", sources, { old })).denied).toEqual([]);
    await expect(
      checkAfter("clone", sources, { old: { ...old, "out/browser/web.d.ts": DECLARATIONS } }),
    ).rejects.toThrow("out/browser/web.d.ts is not built");
  });

  test.each([
    ["require", true],
    ["browser", false],
  ])("needs the build for the declarations beside the script of the condition %s: %s", async (condition, isNeeded) => {
    const exports = { [condition]: "./out/other/index.cjs", import: "./out/index.js" };
    const manifest = { ...MANIFEST, types: "./out/index.d.ts", exports, scripts: { build: "bundle-it" } };
    const other = { "out/other/index.cjs": "", "out/other/index.d.cts": DECLARATIONS };
    const sources = { ...unbuilt(builtBy("bundle-it")), "package.json": manifest };
    const result = checkAfter("clone", sources, { old: { ...BUILT, ...other, "package.json": manifest } });

    if (isNeeded) await expect(result).rejects.toThrow("out/other/index.d.cts is not built");
    else expect((await result).denied).toEqual([]);
  });
});

describe("a clone that is not built", () => {
  const sources = { "tsconfig.json": { compilerOptions: { noEmit: true } }, "src/index.ts": sourceOf("open") };
  const manifest = (more) => ({ "package.json": { ...MANIFEST, scripts: { build: "bundle-it" }, ...more } });

  test("needs the build where its declarations are rolled into one file", async () => {
    const files = {
      ...sources,
      ...manifest({ files: ["out/index.js", "out/index.d.ts"] }),
      "src/index.ts": 'export * from "./open.js";',
      "src/open.ts": sourceOf("open", "close"),
    };
    await expect(checkAfter("clone", files)).rejects.toThrow("out/index.d.ts is not built, and is a bundle");
  });

  test("needs the build where only its declarations are checked in", async () => {
    const exports = { types: "./types/index.d.ts", default: "./out/index.js" };
    const files = {
      ...manifest({ files: ["out", "types"], exports }),
      "src/index.js": SCRIPT,
      "types/index.d.ts": DECLARATIONS,
    };
    await expect(checkAfter("clone", files)).rejects.toThrow("out/index.js is not built");
    expect((await checkAfter("restore", { ...files, "dist/index.js": SCRIPT })).denied).toEqual(["."]);
  });

  test("needs the build where git ignores a script beside what is checked in", async () => {
    const own = manifest({ files: undefined, exports: { import: "./index.js", require: "./umd/index.cjs" } });
    const sources = { ...own, "index.js": SCRIPT, "index.d.ts": DECLARATIONS, "umd/index.d.cts": DECLARATIONS };
    const root = tempFolder({ ...under("old", { ...sources, "umd/index.cjs": "" }), ...under("new", sources) });
    const cwd = writeTree(join(root, "new"), { ".gitignore": "umd/*.cjs\n*.d.mts\n", ".npmignore": "" });
    commitAll(cwd);

    await expect(check({ cwd, baseline: "../old" })).rejects.toThrow("umd/index.cjs is not built");
    writeTree(cwd, { "umd/other.d.mts": "" });
    expect(denied((await check({ cwd, baseline: "../old" })).packages[0])).toEqual(["."]);
  });

  test("needs the build where a command that is checked in loads what is not built", async () => {
    const command = { files: ["bin", "out"], exports: undefined, bin: { run: "./bin/run" } };
    const files = {
      "src/index.js": SCRIPT,
      ...manifest(command),
      "bin/run": '#!/usr/bin/env node\nimport "../out/index.js";',
    };
    const old = { ...BUILT, ...manifest(command), "bin/run": files["bin/run"] };
    await expect(checkAfter("clone", files, { old })).rejects.toThrow("out/index.js is not built");
  });

  test("is told to run the script that compiles it for a release", async () => {
    const scripts = { build: "bundle-it", compile: "tsc && tsc -p other.json", prepack: "npm run compile" };
    const files = { ...sources, ...manifest({ scripts, types: "out/all.d.ts" }) };

    expect((await checkAfter("clone", files).catch((error) => error)).help).toContain("npm run compile");
  });

  test("is emitted from JSDoc where tsc is one step of several", async () => {
    const own = manifest({ files: ["src"], exports: "./src/index.js", scripts: { build: "tsc && bundle-it" } });
    const compilerOptions = { checkJs: true, declaration: true, emitDeclarationOnly: true, module: "nodenext" };
    const old = { ...own, ...under("src", { "index.js": SCRIPT, "index.d.ts": DECLARATIONS }) };
    const files = { ...own, "tsconfig.json": { compilerOptions }, "src/index.js": "export function open() {}" };

    expect((await checkAfter("clone", files, { old })).denied).toEqual(["close"]);
  });

  test("is emitted behind an entry that only leads to the output, and has a source beside it", async () => {
    const entry = 'export * from "./out/index.js";';
    const root = { "index.ts": entry, "index.d.ts": entry, "index.js": entry };
    const own = manifest({
      files: ["out", "index.js", "index.d.ts"],
      exports: "./index.js",
      scripts: { build: "tsc" },
    });
    const files = { ...sources, ...own, ...root, "tsconfig.json": { compilerOptions: OPTIONS, include: ["src"] } };

    expect((await checkAfter("clone", files)).denied).toEqual(["close"]);
  });
});

describe("JSDoc that only a compiler before 7 reads", () => {
  const built = {
    "package.json": {
      ...MANIFEST,
      files: ["src"],
      exports: "./src/index.js",
      scripts: { build: "tsc" },
      devDependencies: { typescript: "^5.0.0" },
    },
    "src/index.js": "export class Note {\n  constructor() {\n    /** @type {string} */\n    this.text\n  }\n}\n",
    "src/index.d.ts": "export class Note { text: string }",
  };
  const compilerOptions = { checkJs: true, declaration: true, emitDeclarationOnly: true, module: "nodenext" };
  const { "src/index.d.ts": declarations, ...clone } = { ...built, "tsconfig.json": { compilerOptions } };

  test("needs the build", async () => {
    await expect(checkAfter("clone", clone, { old: built })).rejects.toThrow("src/index.js has `this.text`");
  });

  test("is emitted where the compiler is 7, though the manifest names no declarations", async () => {
    const manifest = { ...built["package.json"], devDependencies: { typescript: "^7.0.0" } };

    expect((await checkAfter("clone", { ...clone, "package.json": manifest }, { old: built })).denied).toEqual([
      "Note.text",
    ]);
  });

  test("leaves a build as it is", async () => {
    const files = { ...clone, "src/index.d.ts": declarations, "src/index.d.ts.map": "{}" };

    expect((await checkAfter("restore", files, { old: built })).denied).toEqual([]);
  });
});

test("declarations that are written by hand are never stale", async () => {
  const files = { ...packageOf(["open"]), "tsconfig.json": {}, "src/index.js": "export function other() {}" };
  expect(await checkAfter("edit", files, { old: packageOf(["open"]) })).toEqual({ denied: [], notes: "" });
});

describe("a development stub", () => {
  test.each([
    ["a relative path", { "out/index.d.ts": 'export * from "../src/index.js";' }],
    ["an absolute path", { "out/index.js": 'export * from "file:///home/me/pkg/src/index.ts";' }],
    ["a Windows path", { "out/index.d.ts": 'export * from "C:/Users/me/pkg/src/index";' }],
  ])("with %s is no build", async (_, stub) => {
    await expect(checkAfter("restore", builtBy("bundle-it", stub))).rejects.toThrow("is a development stub");
    expect(await checkAfter("restore", builtBy("tsc", stub))).toEqual({
      denied: [],
      notes: expect.stringContaining("compiled afresh"),
    });
  });

  test.skipIf(process.platform === "win32")("may be a link", async () => {
    const { "out/index.js": _, ...files } = builtBy("bundle-it");
    const cwd = tempFolder(files);
    symlinkSync("../src/index.ts", join(cwd, "out/index.js"));
    await expect(check({ cwd, baseline: tempFolder(BUILT) })).rejects.toThrow("out/index.js is a development stub");
  });
});

test("a commit that needs its bundler is told to use --build, and that works", async () => {
  const bundler = `import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
    const source = readFileSync("src/main.ts", "utf8");
    mkdirSync("out", { recursive: true });
    writeFileSync("out/index.js", source.replaceAll(": void", ""));
    writeFileSync("out/index.d.ts", source.replaceAll("function", "declare function").replaceAll(" {}", ";"));`;
  const files = {
    "package.json": { ...MANIFEST, types: "out/index.d.ts", scripts: { build: "node bundle.js" } },
    "bundle.js": bundler,
    "tsconfig.json": { include: ["src"] },
    "src/main.ts": sourceOf("open", "close"),
    "node_modules/.package-lock.json": {},
  };
  const cwd = writeTree(commitAll(tempFolder(files), "v1"), { "src/main.ts": sourceOf("open") });
  execFileSync(process.execPath, ["bundle.js"], { cwd });
  const { help } = await check({ cwd, baseline: "git:v1" }).catch((error) => error);
  expect(help).toBe('have the check build it: --build "npm run build"');
  expect((await check({ cwd, baseline: "git:v1", build: "npm run build" })).packages.map(denied)).toEqual([["close"]]);
});
