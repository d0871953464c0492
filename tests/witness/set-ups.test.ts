// Each of these changes is plain, and the way to it is not. A witness that the baseline refuses would leave it a warning.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const all = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

test.for([
  [
    "a static method of an abstract class that asks for a subclass",
    `export declare abstract class Row {
      static find<R extends Row>(this: new () => R, id: 1): R;
      static find<R extends Row>(this: new () => R, name: «string | null¦string»): R;
    }`,
    "parameter_type_narrowed Row.find(name)",
  ],
  [
    "a parameter with the name of a global that its type mentions",
    "type Fetch = typeof fetch; export declare function open(wrap: (fetch: Fetch) => Fetch, port: «1 | 2¦1»): void;",
    "parameter_type_narrowed open(port)",
  ],
  [
    "an interface that holds itself through an alias that it extends",
    `type Json = string | Tree; interface Tree extends Record<string, Json> {}
    export interface Box<T> { held: T } export declare function put(box: Box<Json>, at: «1 | 2¦1»): void;`,
    "parameter_type_narrowed put(at)",
  ],
  [
    "an overload that only an argument for its rest picks",
    "export declare function best(): string[]; export declare function best(...offers: string[]): string«¦ | null»;",
    "return_type_widened best()",
  ],
  [
    "an interface that has the methods of a class",
    `export declare class Pipe { a(): void; b(): void; c(): void; d(): void; e(): void }
    export interface Tap extends Pipe { size: «1 | 2¦1» } export declare function fit(tap: Tap): void;`,
    "member_type_narrowed Tap.size",
  ],
  [
    "a key that only an argument with a list has",
    `type ListKeys<T> = { [K in keyof T]-?: T[K] extends unknown[] ? K : never }[keyof T];
    export declare class Form<T> { clear<K extends ListKeys<T>>(key: K): K«¦ | null» }`,
    "return_type_widened Form.clear()",
  ],
  [
    "an override that returns `this`",
    "export declare class Query { «limit(count: number): this¦limit: (count: number) => this» }",
    "method_became_property Query.limit",
  ],
  [
    "a subclass that implements a method which returns `this`",
    "export declare abstract class Shape { abstract copy(): this; «¦abstract area(): number» }",
    "abstract_member_added Shape.area",
  ],
  [
    "an override that hands `this` on",
    "export declare class Query { «tap(use: (query: this) => void): [this]¦tap: (use: (query: this) => void) => [this]» }",
    "method_became_property Query.tap",
  ],
  [
    "a key of an interface that users fill",
    "export interface Routes {} export declare function link<K extends keyof Routes>(to: K): K«¦ | null»;",
    "return_type_widened link()",
  ],
  [
    "an overload with a rest of type `any`",
    "export declare function log(level: 1): void; «export declare function log(level: 2, ...all: any): void;¦»",
    "overload_missing log",
  ],
  [
    "an overload of an abstract constructor",
    "export type Base = (abstract new (id: 1) => object)« & (abstract new (name: string) => object)¦»; export declare const Base: Base;",
    "overload_missing Base.constructor",
  ],
])("the baseline accepts the witness for %s", async ([, text, finding]) => {
  expect(await all(text)).toEqual([`${finding}: proven`]);
});

test("a type is named through a module that can only be required", async () => {
  const found = await findings(
    versions({
      "package.json": JSON.stringify({ name: "pkg", version: "1.0.0", types: "index.d.ts" }),
      "core.d.ts": "export declare class Core { private state }",
      "index.d.ts": 'import { Core } from "./core"; export declare function run(core: Core, times: «1 | 2¦1»): void;',
      "index.js": "",
      "holder.d.ts": 'import { Core } from "./core"; export declare class Holder { readonly core: Core }',
      "holder.js": "",
    }),
  );

  expect(found.map(summary)).toEqual(["parameter_type_narrowed run(times): proven"]);
  expect(found[0].witness.code).toContain('= require("pkg/holder");');
});

test("a copy leaves out a member whose key no import leads to", async () => {
  const found = await findings(
    versions({
      "node_modules/bus/package.json": { name: "bus", version: "1.0.0", types: "index.d.ts" },
      "node_modules/bus/index.d.ts": `declare class Bus { static readonly failed: unique symbol }
        declare global { interface Emitter { [Bus.failed]?(): void } } export {};`,
      "index.d.ts": `import "bus"; type Own<T> = { [K in keyof Emitter]: Emitter[K] } & { id: T };
        export interface Box<T> { held: T } export declare function put(box: Box<Own<1>>, at: «1 | 2¦1»): void; export {};`,
    }),
  );

  expect(found.map(summary)).toEqual(["parameter_type_narrowed put(at): proven"]);
});

test.for([
  [
    "a generic interface",
    "export interface Bag<T> { [key: string]: T | 1; «¦size?: 1» } export declare function fill<T>(bag: Bag<T>): void;",
    "Bag.size",
  ],
  [
    "a list of variants",
    "export declare function read(): { [key: string]: { a: 1 }[] | { b: 1 }[]; «¦size?: { a: 1 }[]» };",
    "read().size",
  ],
])("a key that is newly declared in %s is the one that is tried", async ([, text, path]) => {
  // The optional key is an error beside a signature that lacks `undefined`.
  expect(await all(text)).toEqual([
    `declaration_error_added ${path.match(/\w+/)}: proven`,
    `indexed_key_declared ${path}: proven`,
  ]);
});

test("a later overload with a rest no longer returns `this`", async () => {
  const text = "export declare class Query { add(): void; add(...parts: string[]): «this¦Query» }";

  expect(await all(text)).toEqual(["this_result_lost Query.add(): proven"]);
});

test("an `any` in a copy of the source is not read as what its constraint refuses", async () => {
  const text = `export interface Shape<T, Mode extends string> { of: T; mode: Mode }
    export type Option<T> = { [K in keyof (T & { id?: 1 })]: Shape<K, «any¦string»> };
    export declare function pick<T>(option: Option<T>): void;`;

  expect(await all(text)).toEqual([]);
});
