import { expect, test } from "vitest";
import { comparePackages, MANIFEST, summary, versions } from "../support/compare-packages.js";

const { findings, write } = comparePackages();
const found = async (files) => (await findings(versions(files))).map(summary);
const LEVELS = "«export type Level = 1 | 2;¦» export type Sink = () => void;";

test.for([
  ["by name", 'import type { Level } from "./levels.js"; export declare function log(level: Level): void;'],
  ["under another name", 'import { type Level as L } from "./levels.js"; export declare function log(level: L): void;'],
  ["from a namespace", 'import * as all from "./levels.js"; export declare function log(level: all.Level): void;'],
  ["from `import()`", 'export declare function log(level: import("./levels.js").Level): void;'],
])("a type that is gone, which an unchanged file takes %s", async ([, text]) => {
  expect(await found({ "index.d.ts": text, "levels.d.ts": LEVELS })).toEqual([
    "declaration_reference_broken Level: proven",
  ]);
});

test("a type that its file still declares, and no longer exports", async () => {
  const files = {
    "index.d.ts": 'import type { Level } from "./levels.js"; export declare function log(level: Level): void;',
    "levels.d.ts": "«export ¦»type Level = 1 | 2; export {};",
  };

  expect(await found(files)).toEqual(["declaration_reference_broken Level: proven"]);
});

test("a type that came through an `export *` that is gone", async () => {
  const files = {
    "index.d.ts": 'import type { Level } from "./all.js"; export declare function log(level: Level): void;',
    "all.d.ts": '«export * from "./levels.js";¦» export {};',
    "levels.d.ts": "export type Level = 1 | 2;",
  };

  expect(await found(files)).toEqual(["declaration_reference_broken Level: proven"]);
});

test.for([
  ["a base", "«interface Base { id: 1 }¦» export interface Row extends Base {}", "Base"],
  ["`typeof`", "«declare const seed: 1;¦» export declare function sow(a: typeof seed): void;", "seed"],
  [
    "the source of an alias",
    "«declare namespace all { type A = 1 }¦» import A = all.A; export declare function sow(a: A): void;",
    "all",
  ],
])("a name that is gone, in %s", async ([, text, name]) => {
  expect(await found(`${text} export {};`)).toContain(`declaration_reference_broken ${name}: proven`);
});

test("a name that dangled before is no news", async () => {
  const files = {
    "index.d.ts": `import type { Level } from "./levels.js";
      export declare function log(level: Level, at: Clock«¦, until?: Clock, from?: Level»): void;`,
    "levels.d.ts": "export type Sink = () => void;",
  };

  expect(await found(files)).toEqual([]);
});

test("a type that has moved behind an `export *` is still there", async () => {
  const files = {
    "index.d.ts": 'import type { Level } from "./all.js"; export declare function log(level: Level): void;',
    "all.d.ts": '«export type Level = 1 | 2;¦export * from "./levels.js";»',
    "levels.d.ts": "export type Level = 1 | 2;",
  };

  expect(await found(files)).toEqual([]);
});

test.for([
  ["straight", 'export type { Level } from "./levels.js";'],
  ["after an import", 'import type { Level } from "./levels.js"; export type { Level };'],
  ["from its own file", "«type Level = 1 | 2;¦» export type { Level };"],
])("an export of a type that is gone, %s", async ([, text]) => {
  expect(await found({ "index.d.ts": text, "levels.d.ts": LEVELS })).toEqual([
    "declaration_reference_broken Level: proven",
  ]);
});

test.for([
  ["straight", 'export { trace } from "./trace.js";'],
  ["from its own file", "«declare function trace(): void;¦» export { trace };"],
  ["as the default", "«declare function trace(): void;¦» export default trace;"],
])("an export of a value that is gone, %s", async ([, text]) => {
  const files = { "index.d.ts": text, "trace.d.ts": "«export declare function trace(): void;¦» export {};" };

  expect(await found(files)).toEqual(["declaration_reference_broken trace: proven"]);
});

test("a new name is not blamed where a package that is not installed may declare it", async () => {
  const use = "«¦export declare function attach(store: EdgeStore): void;» export declare const a: 1;";

  expect(await found(use)).toEqual(["declaration_error_added attach: proven"]);
  expect(await found(`import type {} from "edge-types"; ${use}`)).toEqual([]);
});

test("nor is a name that may come through an `export *` that does not resolve", async () => {
  const files = {
    "index.d.ts": '«¦import type { Level } from "./all.js";» export declare function log(«¦level?: Level»): void;',
    "all.d.ts": 'export * from "levels";',
    "package.json": { ...MANIFEST, dependencies: { levels: "1" } },
  };

  expect(await found(files)).toEqual([]);
});

test.for([
  ["a namespace's type", "declare namespace All { «type A = 1;¦» type B = 2 }", "All.A", "A"],
  ["an enum's member", "declare enum All { «A,¦» B }", "All.A", "A"],
  ["a member", "interface All { «a: 1;¦» b: 2 }", 'All["a"]', '"a"'],
  ["a value's member", "declare const all: { «a: 1;¦» b: 2 };", "typeof all.a", "a"],
  ["a type that is now a value", "declare «class A {}¦const A: {};»", "A", "A"],
  ["a value that is now a type", "«declare class¦interface» A {}", "typeof A", "A"],
  ["a generic that takes more", "interface Box<T«¦, U»> { a: T }", "Box<1>", "Box"],
  ["an alias that now means itself", "type A = «1¦A»;", "A", "A"],
])("a reference to %s", async ([, declared, type, subject]) => {
  expect(await found(`/* ünïcödé 😀 */ ${declared} export declare function get(): ${type}; export {};`)).toEqual([
    `declaration_reference_broken ${subject}: proven`,
  ]);
});

test("a member that is lost two files away from the one that names it", async () => {
  const files = {
    "index.d.ts": 'import type { Row } from "./row.js"; export declare function id(): Row["id"];',
    "row.d.ts": 'import type { Base } from "./base.js"; export interface Row extends Base { name: string }',
    "base.d.ts": "export interface Base { «id: 1¦» }",
  };

  expect(await found(files)).toEqual(['declaration_reference_broken "id": proven']);
});

test("a default export that is gone is named without the package's folder", async () => {
  const files = {
    "index.d.ts": 'import Row from "./row.js"; export declare function get(): Row;',
    "row.d.ts": "export «default¦declare» class Row {}",
  };

  const [{ message }] = await findings(versions(files));

  expect(message).toContain("has a broken reference to `Row`: Module '\"./row\"' has no default export.");
});

test("a name that a dependency's new release lacks", async () => {
  const files = {
    "index.d.ts": 'export { make } from "dep";',
    "package.json": { ...MANIFEST, dependencies: { dep: "*" } },
    "node_modules/dep/package.json": '{ "name": "dep", "version": "«1¦2».0.0" }',
    "node_modules/dep/index.d.ts": "export declare function «make¦create»(): void;",
  };

  expect(await found(files)).toEqual(["declaration_reference_broken make: proven"]);
});

test("errors of one kind are one warning, and none where the baseline had any", async () => {
  const text = "«¦type A = 1; type A = 2; type B = 1; type B = 2;» export declare const a: 1; export {};";

  expect(await found(text)).toEqual(["declaration_error_added A: proven"]);
  expect(await found(`declare const old: Set<1, 2>; ${text}`)).toEqual([]);
});

test("an error in the copy for `require` counts where the baseline had no other", async () => {
  const text = "«type Level = 1;¦» export declare function log(level: Level): void; export {};";
  const [old, next] = versions({
    "package.json": `{ "name": "pkg", "version": "1.0.0", "exports": { «¦"import": "./index.mjs",» "require": "./index.cjs" } }`,
    "index.d.cts": text,
  });

  const all = await findings([old, { ...next, "index.d.mts": next["index.d.cts"] }]);

  expect(all.map(summary)).toEqual(["declaration_reference_broken Level: proven"]);
});

test("declarations that stand in for a bundler's are not blamed", async () => {
  const [old, next] = versions(`«type Level = 1;¦import type {} from "dev";»
    export declare function log(level: Level): void; export {};`);

  expect(await findings([old, { ...write(next), hasStandInDeclarations: true }])).toEqual([]);
  expect(await findings([old, next])).toHaveLength(2);
});
