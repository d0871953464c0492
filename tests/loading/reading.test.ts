import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { NODE } from "../../src/api/runtime/environments.js";
import { importableNames, isCallable, requiredNames } from "../../src/api/runtime/export-lists.js";
import { ModuleGraph, runsAtLoad } from "../../src/api/runtime/module-graph.js";
import { needsOf } from "../../src/api/runtime/needs.js";
import { SYNTAX_FEATURES } from "../../src/api/runtime/node-features.js";
import { PackageCode } from "../../src/api/runtime/package-code.js";
import { Script } from "../../src/api/runtime/script.js";
import { tempFolder } from "../support/temp-folder.js";

function moduleOf(text, file = "index.js", more = {}) {
  const directory = tempFolder({ "package.json": {}, [file]: text, ...more });
  return new ModuleGraph(new PackageCode({ directory, manifest: {}, name: "pkg" }), NODE).at(file);
}

const bundled = (options) =>
  buildSync({
    stdin: { contents: "export const a = 1; export function b() {}" },
    bundle: true,
    write: false,
    format: "cjs",
    ...options,
  }).outputFiles[0].text;

describe("what `require` gives", () => {
  test.each([
    ["assignments", "exports.a = 1; module.exports.b = () => {}; this.c = 3;"],
    ["a literal", "const b = 1; module.exports = { a() {}, b, 'c-d': 2, get e() { return 1; } };"],
    ["an alias", "const api = (module.exports = {}); api.a = 1; exports.lost = 2;"],
    ["a function with properties", "function run() {} run.a = 1; exports = module.exports = run; exports.b = 2;"],
    ["a class", "module.exports = class { static a = 1; b() {} };"],
    ["a spread", "module.exports = { ...require('./other'), a: 1 };"],
    ["Object.assign", "Object.assign(exports, require('./other'), { a: 1 });"],
    ["another file's value", "const other = require('./other'); module.exports = other;"],
    ["a default that is moved back", "exports.default = function () {}; module.exports = exports.default;"],
    [
      "UMD that fills exports",
      "(function (g, f) { typeof exports === 'object' && typeof module !== 'undefined' ? f(exports) : f(g.lib = {}); })(this, function (e) { e.a = 1; });",
    ],
    [
      "UMD that returns",
      "!function (g, f) { if (typeof define === 'function' && define.amd) define(f); else if (typeof module === 'object') module.exports = f(); else g.lib = f(); }(this, function () { function lib() {} lib.a = 1; return lib; });",
    ],
    ["a wrapper", "(function () { module.exports = { a: 1 }; }).call(this);"],
    ["esbuild for Node", bundled({ platform: "node" })],
    ["a minified bundle", bundled({ minify: true })],
  ])("is listed in full for %s", (_, text) => {
    const module = moduleOf(text, "index.js", { "other.js": "exports.z = 26;" });
    const real = createRequire(import.meta.url)(join(module.graph.code.pkg.directory, "index.js"));
    const { names, isComplete } = requiredNames(module);

    expect([...names.keys()].sort()).toEqual(Object.keys(real).sort());
    expect([isComplete, isCallable(module)]).toEqual([true, typeof real === "function"]);
  });

  test.each([
    ["a loop", "for (const name of names) exports[name] = 1;"],
    ["a callback", "names.forEach((name) => { exports[name] = 1; });"],
    ["a helper", "function add(name) { exports[name] = 1; } add('a');"],
    ["a helper that is handed the object", "mixIn(module.exports, more);"],
    ["a helper that is handed the module", "require('lazy-exports')(module);"],
    ["a method", "const api = { mixin(more) { Object.assign(this, more); } }; api.mixin(more); module.exports = api;"],
    ["an instance", "module.exports = new Thing();"],
    ["a base class", "module.exports = class extends Base {};"],
    ["a branch", "if (flag) module.exports = { a: 1 }; else module.exports = make();"],
    ["a dependency", "module.exports = { ...require('dependency') };"],
    ["an object inside another", "const api = {}; fill({ api }); module.exports = api;"],
    [
      "a `module` of its own",
      "((module) => { module.exports = { a: 1 }; })({ set exports(it) { module.exports = it; } });",
    ],
  ])("is open after %s", (_, text) => {
    expect(requiredNames(moduleOf(text)).isComplete).toBe(false);
  });
});

test("`import` finds the names of an `export *` at any depth, other than `default`", () => {
  const files = {
    "a.mjs": 'export * from "./index.mjs"; export * from "./b.cjs"; export default 1;',
    "b.cjs": "exports.b = 1;",
  };
  const { names, isComplete } = importableNames(
    moduleOf('export * from "./a.mjs"; export let { x: y } = {}, z;', "index.mjs", files),
  );

  expect([[...names.keys()].sort(), isComplete]).toEqual([["b", "y", "z"], true]);
  expect(importableNames(moduleOf('export * from "dependency";', "index.mjs")).isComplete).toBe(false);
});

test("a `require` counts only where it is sure to run", () => {
  const { links } = moduleOf(`
    require("yes-1"); const { a } = wrap(require('yes-2')).b; (() => { require(\`yes-3\`); })();
    if (typeof module === "object") require("yes-4");
    class Own extends require("yes-5") { field = require("no"); method() { require("no"); } }
    try { require("no"); } catch { require("no"); }
    if (flag) require("no"); flag && require("no"); flag ? require("no") : 0; for (const each of list) require("no");
    const later = () => require("no"); const text = 'require("no")'; /* require("no") */
    (function (require) { require("no"); })(ownLoader); (async () => require("no"))();
    if (done) return;
    require("no");`);

  expect(links.filter(runsAtLoad).map(({ request }) => request.specifier)).toEqual(
    [1, 2, 3, 4, 5].map((n) => `yes-${n}`),
  );
});

test("an import's names are read in every form", () => {
  const { requests } = new Script(`import a, { b, c as d, "e-f" as g, /* h, */ as as as } from "1";
    import * as all from "2"; import{i as j,default as k}from"3"; export { l as m } from "4"; import n, * as o from "5"; import "6";`)
    .record;

  expect(requests.map(({ names }) => names)).toEqual([
    ["default", "b", "c", "e-f", "as"],
    [],
    ["i", "default"],
    ["l"],
    ["default"],
    [],
  ]);
});

test("V8 takes a sound ES module without the parser, and refuses an unsound one", () => {
  const sound = [
    '#!/usr/bin/env node\nimport a from "a"\nexport * from "b"; export { c } from "c"; export const d = import.meta.url, e = 1; export { a }',
    "export default function () {}\nexport class A {}",
    "export default async function run() {} run();",
    "export default class extends Object {}",
    "export default { a: 1, b: 2 };",
  ];

  expect(sound.filter((text) => !new Script(text).compiles("module"))).toEqual([]);
  expect(new Script("export const a: number = 1;").compiles("module")).toBe(false);
});

test("each kind of syntax is found in code, and none in a comment", () => {
  const code = `import data from "./a.json" with { type: "json" };
    let [a, ...b] = [...[1_000, 2n], { ...data }]; a ??= \`\${a?.b ?? 2 ** 3}\`;
    class A { x = 1; static {} #m() { return #m in this; } }
    async function* run(c = () => import("b")) { try { using d = c; } catch {} }
    const patterns = [/(?<=a)/s, /(?<n>a)/d, /a/v, /(?i:a)/];
    export { a as "a-b" };`;
  const found = (text) =>
    needsOf(moduleOf(text, "index.mjs"), { counts: () => true }).map(({ feature }) => feature.name);

  expect(found(code)).toEqual(["an ES module", ...SYNTAX_FEATURES.map(({ name }) => name)]);
  expect(found(`/* ${code.replaceAll("*/", "")} */`)).toEqual(["an ES module"]);
  expect(found("await 1;")).toEqual(["an ES module", "top-level `await`"]);
});
