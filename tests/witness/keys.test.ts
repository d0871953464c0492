// A computed type that loses an optional key stays assignable both ways, and has no member whose loss could be reported.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const all = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

const STYLE = "interface Style<T> { base?: T; width?: string; height?: number }";

const LOSSES = [
  ["a key of a record", 'Partial<Record<keyof T« | "all"¦», string>>'],
  ["a made name", `{ [K in keyof T & string as \`on\${K}\`« | \`once\${Capitalize<K>}\`¦»]?: string }`],
  ["a key of the argument", 'Omit<Partial<T>, "name"«¦ | "id"»>'],
  ["every key of the argument", '{ [K in keyof T as K extends «"id"¦string» ? never : K]?: 1 } & { own?: 1 }'],
  ["an index signature", "T« & { [key: string]: unknown }¦»"],
  ["an index signature in one branch", "Partial<T>« & (T extends { open: true } ? Record<string, unknown> : {})¦»"],
  ["a member that is left out", 'Omit<T & Style<T>, "base"«¦ | "width"»>'],
  ["a part", "Partial<T« & Style<T>¦»>"],
  ["a key, in a list", 'Omit<Partial<T>, "name"«¦ | "id"»>[]'],
];

test.for(LOSSES)("users no longer pass %s", async ([, type]) => {
  expect(await all(`${STYLE} export declare function draw<T>(item: T, style: ${type}): void;`)).toEqual([
    "parameter_type_narrowed draw(style): proven",
  ]);
});

test.for(LOSSES)("users no longer read %s", async ([, type]) => {
  expect(await all(`${STYLE} export declare function read<T>(item: T): Promise<${type}>;`)).toEqual([
    "return_type_widened read(): proven",
  ]);
});

test("users no longer read a member that `Partial` makes optional", async () => {
  const text = "interface Extra { id: 1; «note: 1¦» } export declare function read<T>(item: T): Partial<T & Extra>;";

  expect(await all(text)).toEqual(["return_type_widened read(): proven"]);
});

test("a result that is tried with keys is not blamed for a change on the way to it", async () => {
  const text = "export declare function read<T extends «object¦{ id: 1 }»>(): Partial<Record<keyof T«¦ | 1», 1>>;";

  expect(await all(text)).toEqual(["type_parameter_constraint_tightened read<T>: proven"]);
});

test("the witness names the key", async () => {
  const [{ witness }] = await findings(versions('export type Patch<T> = Omit<Partial<T>, "name"«¦ | "id"»>;'));
  expect(witness.code).toContain("type T = { key: string; id: string };");
  expect(witness.code).toContain("void patch?.id;");
});

test.for([
  ["a new key", 'Partial<Record<keyof T«¦ | "all"», string>>'],
  ["a key that is no longer left out", 'Omit<Partial<T>, "name"« | "id"¦»>'],
  [
    "a key that moves to another part",
    '«Partial<Record<keyof T | "all", 1>>¦Partial<Record<keyof T, 1>> & { all?: 1 }»',
  ],
  ["a key of the argument that it takes for itself", '«Partial<T>¦Omit<Partial<T>, "as"> & { as?: number }»'],
  ["the loss of a key that starts with an underscore", 'Partial<Record<keyof T« | "_all"¦», string>>'],
  ["the loss of an internal key", "Partial<T>« & {\n/** @internal */ debug?: 1 }¦»"],
  ["the base of an exported type", "T extends { pet: infer Pet } ? «Dog¦Animal» : never"],
])("%s breaks no caller", async ([, type]) => {
  const types = "export interface Animal { legs: 4 } export interface Dog extends Animal { breed: string }";
  expect(
    await all(`${types} export declare function draw<T extends { id?: 1 }>(item: T, style: ${type}): void;`),
  ).toEqual([]);
});

test.for([
  ["an internal member that is lost", "«\n/** @internal */\ndebug?: 1¦»", '"id"'],
  ["an internal member that is left out", "\n/** @internal */\ndebug?: 1", '"id"«¦ | "debug"»'],
])("%s is no key of the API", async ([, member, keys]) => {
  expect(
    await all(`interface Own { id: 1; ${member} } export declare function f<T>(): Omit<T & Own, ${keys}>;`),
  ).toEqual([]);
});

test("a key that an exported type loses is reported there alone", async () => {
  const text = 'export interface Own { id?: 1; «size?: 1¦» } export type Rest<T> = Omit<T & Own, "id">;';

  expect(await all(text)).toEqual(["member_missing Own.size: proven"]);
});

test.for([
  'Omit<T & Style<T>, "base">',
  "{ [K in keyof (T & Style<T>)]: [(T & Style<T>)[K]] }",
  '{ [K in keyof (T & Style<T>) as Exclude<K, "base">]: (T & Style<T>)[K] }',
])("the copy of %s keeps its members optional", async (type) => {
  const found = await all(`interface Style<T> { base?: T; width?: 1; height: «1¦2» } export type Styled<T> = ${type};`);
  expect(found).toContain("computed_type_changed Styled: proven");
});

test("a mapped type that no longer keeps modifiers is told from one that does", async () => {
  expect(await all('export type Rest<T> = «Omit<T, "id">¦{ [K in Exclude<keyof T, "id">]: T[K] }»;')).toEqual([
    "computed_type_changed Rest: proven",
  ]);
});

const STATE = "interface State { id: 1; «note?: string¦» }";

test.for([
  ["class Store<T = State> { state: T }", "Store<T>"],
  ["type Store<Key, T extends object = State> = { key: Key; state: T }", "Store<T>"],
  ["interface Sink<T = State> { put(state: T): void }", "Sink<T>"],
  ["function load<Key, T = State>(key: Key): Promise<{ all: T[] }>", "load<T>"],
  ["function watch<T = State>(listener: (state: T) => void): void", "watch<T>"],
  ["class Store<T = { env: { «debug?: true¦» } }> { state: T }", "Store<T>"],
  ["class Store<T = «Record<string, unknown>¦{}»> { state: T }", "Store<T>"],
])("the default in `%s` loses a key", async ([text, path]) => {
  expect(await all(`${STATE} export declare ${text}`)).toEqual([`type_parameter_default_changed ${path}: proven`]);
});

test.for([
  "{ id?: 1; «¦note?: 1» }",
  "{ id?: 1; «_cache?: 1¦» }",
  "«Record<string, never>¦{}»",
  "«{ [key: string]: never }¦{}»",
])("the default `%s` loses none that users read", async (type) => {
  expect(await all(`export declare class Store<T = ${type}> { state: T }`)).toEqual([]);
});
