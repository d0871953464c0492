import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (files) => (await findings(versions(files))).map(summary);
const LEVELS = "«export type Level = 1 | 2;¦» export type Sink = () => void;";

test.for([
  ["by name", 'import type { Level } from "./levels.js"; export declare function log(level: Level): void;'],
  ["under another name", 'import { type Level as L } from "./levels.js"; export declare function log(level: L): void;'],
  ["from a namespace", 'import * as all from "./levels.js"; export declare function log(level: all.Level): void;'],
  ["from `import()`", 'export declare function log(level: import("./levels.js").Level): void;'],
])("a type that is gone, which an unchanged file takes %s", async ([, text]) => {
  expect(await found({ "index.d.ts": text, "levels.d.ts": LEVELS })).toEqual([
    "declaration_name_missing Level: proven",
  ]);
});

test("a type that its file still declares, and no longer exports", async () => {
  const files = {
    "index.d.ts": 'import type { Level } from "./levels.js"; export declare function log(level: Level): void;',
    "levels.d.ts": "«export ¦»type Level = 1 | 2; export {};",
  };

  expect(await found(files)).toEqual(["declaration_name_missing Level: proven"]);
});

test("a type that came through an `export *` that is gone", async () => {
  const files = {
    "index.d.ts": 'import type { Level } from "./all.js"; export declare function log(level: Level): void;',
    "all.d.ts": '«export * from "./levels.js";¦» export {};',
    "levels.d.ts": "export type Level = 1 | 2;",
  };

  expect(await found(files)).toEqual(["declaration_name_missing Level: proven"]);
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
  expect(await found(`${text} export {};`)).toContain(`declaration_name_missing ${name}: proven`);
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
    "declaration_name_missing Level: proven",
  ]);
});

test.for([
  ["straight", 'export { trace } from "./trace.js";'],
  ["from its own file", "«declare function trace(): void;¦» export { trace };"],
  ["as the default", "«declare function trace(): void;¦» export default trace;"],
])("an export of a value that is gone, %s", async ([, text]) => {
  const files = { "index.d.ts": text, "trace.d.ts": "«export declare function trace(): void;¦» export {};" };

  expect(await found(files)).toEqual(["declaration_name_missing trace: proven"]);
});

test("a new name is not blamed where a package that is not installed may declare it", async () => {
  const use = "«¦export declare function attach(store: EdgeStore): void;» export declare const a: 1;";

  expect(await found(use)).toEqual(["global_name_needed EdgeStore: proven"]);
  expect(await found(`import type {} from "edge-types"; ${use}`)).toEqual([]);
});
