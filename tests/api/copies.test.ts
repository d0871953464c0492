import { expect, test } from "vitest";
import { install } from "../../src/api/program/load-program.js";
import { loadPrograms } from "../../src/api/program/load-programs.js";
import { Source } from "../../src/api/program/source.js";
import { findChanges } from "../../src/causes/find-changes.js";
import { openCompiler } from "../../src/compiler/compiler.js";
import { comparePackages, defaultLints, MANIFEST, summary, versions } from "../support/compare-packages.js";

const { write, withDiff } = comparePackages();
const DUAL = { ...MANIFEST, exports: { ".": { import: "./index.mjs", require: "./index.cjs" } } };

/** Each file in both formats. `EXT` stands for the extension of an import. */
const dual = (files) =>
  Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) =>
      ["m", "c"].map((format) => [`${name}.d.${format}ts`, text.replaceAll("EXT", `${format}js`)]),
    ),
  );

function copiesIn(files) {
  const compiler = openCompiler();
  try {
    const installed = install(compiler, "current", write({ "package.json": DUAL, ...files }), "pkg");
    const [loaded] = loadPrograms(installed, installed, () => false);
    const source = new Source("baseline", compiler, loaded, {});
    const copies = loaded.files.all.filter((file) => source.originalOf(file) !== file);
    return copies.map((file) => `${file.name} = ${source.originalOf(file).name}`).sort();
  } finally {
    compiler.close();
  }
}

const CYCLE = dual({
  index: 'import { B } from "./b.EXT"; export interface A { b: B }\n//# sourceMappingURL=index.EXT.map',
  b: 'import { A } from "./index.EXT"; export interface B { a: A }',
});

test("files that import each other are copies of their twins in the other format", () => {
  expect(copiesIn(CYCLE)).toEqual(["b.d.cts = b.d.mts", "index.d.cts = index.d.mts"]);
});

test("a file is no copy if what it imports is none", () => {
  expect(copiesIn({ ...CYCLE, "b.d.cts": "export interface B {}" })).toEqual([]);
});

test("a default import of one CommonJS file means another thing in each format", () => {
  const shared = { "shared.d.cts": "export default class Shared {}" };

  expect(copiesIn({ ...shared, ...dual({ index: 'import S from "./shared.cjs"; export { S };' }) })).toEqual([]);
});

test("a file that is augmented in one format only is no copy", () => {
  const files = dual({ index: 'import "./more.EXT"; export * from "./a.EXT";', a: "export interface A {}" });
  const more = 'export {}; declare module "./index.mjs" { interface A { more: 1 } }';

  expect(copiesIn({ ...files, "more.d.mts": more, "more.d.cts": "export {};" })).toEqual([]);
});

test("classes with private members in two folders are two classes", () => {
  const key = "export declare class Key { private id; }";
  const files = dual({
    index: 'export * as a from "./a/key.EXT"; export * as b from "./b/key.EXT";',
    "a/key": key,
    "b/key": key,
  });

  expect(copiesIn(files)).toEqual([
    "a/key.d.cts = a/key.d.mts",
    "b/key.d.cts = b/key.d.mts",
    "index.d.cts = index.d.mts",
  ]);
});

test("imports that lead nowhere may differ in their extension", () => {
  expect(copiesIn(dual({ index: 'export type Agent = import("../absent.EXT").Agent;' }))).toEqual([
    "index.d.cts = index.d.mts",
  ]);
});

const withBarrel = (user) => ({
  ...dual({
    index: user,
    barrel: 'export * from "./core.EXT";\nexport * as locales from "./en.EXT";',
    core: "export interface Core {}",
  }),
  "en.d.mts": "export declare const name: string;",
  "en.d.cts": "export declare const name: number;",
});

test.each([
  'import * as all from "./barrel.EXT"; export type A = all.Core;',
  'export type { Core } from "./barrel.EXT";',
  'export type A = import("./barrel.EXT").Core;',
])("a namespace of a barrel may differ where it cannot be seen: %s", (user) => {
  expect(copiesIn(withBarrel(user))).toEqual(["core.d.cts = core.d.mts", "index.d.cts = index.d.mts"]);
});

test.each([
  'import * as all from "./barrel.EXT"; export type A = typeof all.locales;',
  'import * as all from "./barrel.EXT"; export type A = typeof all;',
  'import * as all from "./barrel.EXT"; export { all };',
  'import all = require("./barrel.EXT"); export type A = typeof all;',
  'export { locales } from "./barrel.EXT";',
  'export * from "./barrel.EXT";',
  'export * as all from "./barrel.EXT";',
  'export type A = typeof import("./barrel.EXT");',
])("a file that may see a differing namespace of a barrel is no copy: %s", (user) => {
  expect(copiesIn(withBarrel(user))).toEqual(["core.d.cts = core.d.mts"]);
});

test("a type whose two formats have become copies is judged under its name, and not where it is used", async () => {
  const index = (more) => `export interface Row { id: string; ${more} }
    export declare function first(): Row; export declare function all(): Row[];`;
  const files = { "package.json": DUAL, "index.d.mts": index(""), "index.d.cts": index("«note?: string¦»") };
  const all = await withDiff(versions(files), (diff) => findChanges(diff, defaultLints));

  expect(all.map(summary)).toEqual(["member_missing Row.note: proven"]);
  expect(all[0]).toMatchObject({ conditions: ["require"], alsoAt: [] });
});
