// What is gone here has no place of its own, and the two versions of the type around it are assignable.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const all = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

const OPTIONS = "export interface Basic { depth?: 1 } export interface Full extends Basic { trace?: 1 }";

test.for([
  ["their base", "«Full¦Basic»"],
  ["their base, in a list", "«Full¦Basic»[]"],
  ["their base, in a union", "Basic« | Full¦»"],
  ["another type of the platform", "«AddEventListenerOptions¦EventListenerOptions»"],
  ["a part of the platform's", '«RequestInit¦Omit<RequestInit, "body">»'],
  ["a variant with fewer members", "{ id: 1 }« | { id: 1; parent: 1 }¦»"],
  ["a variant without an index signature", "Basic« | Record<string, unknown>¦»"],
  ["tagged variants that share them out", '«{ as: "a" | "b"; href?: 1 }¦{ as: "a"; href?: 1 } | { as: "b" }»'],
])("options are lost where they give way to %s", async ([, type]) => {
  expect(await all(`${OPTIONS} export declare function run(options: ${type}): void;`)).toEqual([
    "parameter_type_narrowed run(options): proven",
  ]);
});

test.for([
  ["a subtype of the options", OPTIONS, "«Basic¦Full»"],
  [
    "the base of a type with more required members",
    `${OPTIONS} export interface Job extends Full { id: 1 }`,
    "«Job¦Basic»",
  ],
  ["any error", "export interface Failure extends Error { code?: string }", "«Failure¦Error»"],
  ["any element", "", "«HTMLDivElement¦HTMLElement»"],
  ["one variant with the members of two", "", "«{ id: 1; a?: 1 } | { id: 1; b?: 1 }¦{ id: 1; a?: 1; b?: 1 }»"],
  ["one variant, for two with methods", "", "{ get(): 1 }« | { get(): 1; debug(): 1 }¦»"],
  ["a record of anything", "", "«object¦Record<string, any>»"],
])("a parameter may come to take %s", async ([, types, type]) => {
  expect(await all(`${types} export declare function run(given: ${type}): void;`)).toEqual([]);
});

test("`object` that gives way to a type with a required member is denied, and not warned of as well", async () => {
  expect(await all("export declare function run(given: «object¦{ depth: 1 }»): void;")).toEqual([
    "parameter_type_narrowed run(given): proven",
  ]);
});

test.for([
  ["«AddEventListenerOptions¦EventListenerOptions»", "return_type_widened get()"],
  ['«{ is: "a" | "b"; note?: 1 }¦{ is: "a"; note: 1 } | { is: "b" }»', "return_type_widened get()"],
  ["«{ id: 1 } | null¦null»", "return_type_widened get()"],
  ["«string¦never»", "return_type_widened get()"],
  ["{ id: 1; note?: «string¦never» }", "member_type_widened get().note"],
  ["{ id: 1; note?: «string¦undefined» }", "member_type_widened get().note"],
])("a member can no longer be read from `%s`", async ([type, finding]) => {
  expect(await all(`export declare function get(): ${type};`)).toEqual([`${finding}: proven`]);
});

test.for([
  ["«(id: 1, tag?: string): void¦(id: 1): void; (id: 1, tag: string): void»", ["overload_missing find: proven"]],
  ["«¦(id: 1, tag: 'all'): void; »(id: 1, tag?: string): void", []],
])("an optional argument that may be missing is passed on to `%s`", async ([signatures, expected]) => {
  expect(await all(`export declare const find: { ${signatures} };`)).toEqual(expected);
});

test.for([
  ["<T«¦, U = string»>(id: T, data: «unknown¦U»): T", ["parameter_type_narrowed send(data): proven"]],
  ["<T«¦, U = unknown»>(id: T, data: «string¦U»): [T, «string¦U»]", ["return_type_widened send(): proven"]],
  ["<T«¦, U = string»>(id: T, data: «string¦U»): [T, «string¦U»]", []],
  ["<T«¦, U = any»>(data?: «any¦U»): Promise<T>", []],
])("a call that gives the old type arguments gets the default of a new one in `%s`", async ([signature, expected]) => {
  expect(await all(`export declare function send${signature};`)).toEqual(expected);
});

test("an override that fails for its class's type parameters is no finding of its own", async () => {
  const text = "export declare class Feed<A«, B¦»> { last: A; protected next(): «B | null¦A» }";

  expect((await all(text)).filter((each) => each.startsWith("hook_method_changed"))).toEqual([]);
});

test.for([
  ["export declare abstract class Cache { abstract read(): «1 | 2¦1» }", "abstract_member_changed Cache.read"],
  [
    'export interface A { is: "a" } «export interface B { is: "b" }¦» export declare function get(): A« | B¦»;',
    "interface_missing B",
  ],
])("a case that is lost with a graver break is no further finding in `%s`", async ([text, finding]) => {
  expect(await all(text)).toEqual([`${finding}: proven`]);
});

test.for([
  ["declare enum Level { Low«, High¦» } export type { Level };", "enum_member_missing Level.High: proven"],
  [
    "declare namespace io { const size: 1; «function read(): 1;¦» } export type { io };",
    "function_missing io.read: proven",
  ],
])("what is exported only as a type loses a value in `%s`", async ([text, expected]) => {
  expect((await findings(versions(text))).map(summary)).toEqual([expected]);
});
