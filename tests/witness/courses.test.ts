// A change in a branch that only some arguments reach, and often only several at once.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();

const HELPERS = `type IsDate<It> = It extends Date ? true : false;
type IsEqual<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type If<Test, Then, Else> = Test extends true ? Then : Else;`;
const CHANGED = "«string¦number»";
const found = async (text) =>
  (await findings(versions(`${HELPERS}\n${text.replace("#", CHANGED)}\nexport {};`))).map(summary).join();

test.for([
  ["one argument extends another", "<T, U> = T extends U ? # : null"],
  ["a constrained argument extends a free one", "<T extends string, U> = T extends U ? # : null"],
  ["two arguments extend each other", "<T, U> = [T] extends [U] ? ([U] extends [T] ? # : 0) : null"],
  ["one argument is a key of another", "<T, K> = K extends keyof T ? # : null"],
  ["one argument is the tag of another", "<T extends { id: 1 }, K extends string> = T extends { tag: K } ? # : null"],
  ["a tuple tests two at once", "<T, U> = [T, U] extends [1, 2] ? # : null"],
  ["conditions nest", "<T, U, V> = T extends 1 ? (U extends 2 ? 0 : V extends 3 ? # : 0) : null"],
  ["one argument meets two tests", "<T> = T extends { a: 1 } ? (T extends { b: 2 } ? # : 0) : null"],
  ["what is inferred is tested", "<T> = T extends Set<infer E> ? (E extends Date ? # : 0) : null"],
  ["the rest of a tuple is tested", "<T> = T extends [unknown, ...infer R] ? (R extends [1] ? # : 0) : null"],
  ["the head of a path is a key", `<T, P> = P extends \`\${infer A}.\${string}\` ? (A extends keyof T ? # : 0) : null`],
  ["a result is named and then tested", "<T> = IsDate<T> extends infer R ? (R extends true ? # : 0) : never"],
  ["a member's member is tested", '<T extends { a: { b: unknown } }> = T["a"]["b"] extends Date ? # : null'],
  ["two options are on", '<O extends { a?: 1; b?: 1 }> = O["a"] extends 1 ? (O["b"] extends 1 ? # : 0) : null'],
  ["a member that a key picks is tested", "<T, K extends keyof T> = T[K] extends Date ? # : null"],
  ["the elements of a list are tested", "<T extends unknown[]> = T[number] extends Date ? # : null"],
  ["a function's parameter is tested", "<T extends (...a: any[]) => 1> = Parameters<T>[0] extends Date ? # : null"],
  ["a key must be there", '<T> = "id" extends keyof T ? # : null'],
  ["an argument must be wide", "<T> = unknown extends T ? # : null"],
  ["a member must not be wide", '<T extends { a: unknown }> = undefined extends T["a"] ? null : #'],
  ["a number must not be wide", "<N extends number, U> = number extends N ? 0 : U extends Date ? # : 1"],
  ["a wide number has been ruled out", "<T, U> = number extends T ? 0 : T extends bigint ? (U extends 1 ? # : 0) : 1"],
  ["an object must not be empty", "<T extends object, U> = {} extends T ? 0 : U extends Date ? # : 1"],
  ["an object must have keys", "<T extends object, U> = keyof T extends never ? 0 : U extends Date ? # : 1"],
  ["an argument must be no object", "<T, U> = T extends object ? 0 : U extends Date ? # : 1"],
  ["an option is made required", '<O extends { on?: 1 }, U> = Required<O>["on"] extends 1 ? (U extends 2 ? # : 0) : 1'],
  ["the keys are some of a few", '<K extends "a" | "b", U> = { [P in K]: U extends Date ? # : 0 }'],
  ["a mapped key is tested", '<T> = { [K in keyof T]: K extends "id" ? # : null }'],
  ["a member under a string key is tested", "<T> = { [K in keyof T & string]: T[K] extends Date ? # : null }"],
  ["a mapped key is a key of another", "<T, U> = { [K in keyof T]: K extends keyof U ? # : null }"],
  ["something is left by a filter", "<T> = [Extract<T, Date>] extends [never] ? null : #"],
  ["a helper chooses, inside itself", "<T, U> = If<IsDate<T>, If<IsDate<U>, #, 0>, null>"],
  ["a condition lies in an object", "<T, U> = T extends 1 ? { get(): U extends 2 ? # : 0 } : null"],
  ["a condition is a type argument", "<T, U> = Set<T extends U ? # : null>"],
  ["another of two inferred types is given", "<T> = T extends Map<infer K, infer V> ? «K¦V» : null"],
  ["two arguments are equal", "<T, U> = IsEqual<T, U> extends true ? # : null"],
  ["a key of some form is left out", `<T> = { [K in keyof T as K extends \`_\${string}\` ? «never¦K» : K]: T[K] }`],
  ["the case of a part is changed", `<S> = S extends \`on\${infer E}\` ? «Uncapitalize¦Lowercase»<E> : null`],
  ["the other argument prevails", "<L, R> = { [K in keyof L & keyof R]: K extends keyof R ? «R¦L»[K] : 0 }"],
  ["one branch no longer recurs", "<T> = T extends Set<infer E> ? Set<«Made<E>¦E»> : { [K in keyof T]?: Made<T[K]> }"],
  [
    "a union is no longer taken apart",
    "<T, K extends PropertyKey> = «T extends unknown ? Omit<T, K> : never¦Omit<T, K>»",
  ],
  ["a condition is added", "<T, U> = T extends 1 ? «0¦U extends 2 ? 9 : 0» : null"],
  ["an inner test takes more", "<T, U> = T extends 1 ? (U extends «2¦2 | 3» ? 9 : 0) : null"],
  ["two tests change places", "<T, U> = «T extends 1 ? 8 : U extends 2 ? 9¦U extends 2 ? 9 : T extends 1 ? 8» : null"],
  [
    "two tests for members change places",
    "<T> = «T extends { a: 1 } ? 8 : T extends { b: 2 } ? 9¦T extends { b: 2 } ? 9 : T extends { a: 1 } ? 8» : null",
  ],
  [
    "two tests for other arguments change places",
    "<T, U, V> = «T extends U ? 8 : T extends V ? 9¦T extends V ? 9 : T extends U ? 8» : null",
  ],
])("a change shows where %s", async ([, definition]) => {
  expect(await found(`export type Made${definition};`)).toMatch(/^\w+ Made: proven$/);
});

test.for([
  ["return_type_widened pick()", "declare function pick<T, K>(from: T, key: K): K extends keyof T ? # : null"],
  ["type_parameter_default_changed Slot<D>", "interface Slot<T, U, D = T extends U ? # : null> { held: D }"],
  [
    "type_parameter_constraint_tightened put<V>",
    "declare function put<T, K, V extends K extends keyof T ? # : null>(to: T, key: K, value: V): void",
  ],
  ["member_type_widened Pair.match", "interface Pair<T, U> { match: T extends U ? # : null }"],
])("such a change gives %s", async ([finding, declaration]) => {
  expect(await found(`export ${declaration};`)).toBe(`${finding}: proven`);
});

test.for([
  ["exclude each other", "<T> = «T extends 1 ? 8 : T extends 2 ? 9¦T extends 2 ? 9 : T extends 1 ? 8» : null"],
  ["must both be met", "<T, U> = «T extends 1 ? U extends 2¦U extends 2 ? T extends 1» ? 9 : 0 : 0"],
])("tests that %s may change places", async ([, definition]) => {
  expect(await found(`export type Made${definition};`)).toBe("");
});

test.for([
  ["Date", "RegExp"],
  ["unknown[]", "Date"],
  ["string", "Date"],
  ["(() => void)", "Set<unknown>"],
  ["Map<unknown, unknown>", "Set<unknown>"],
])("tests for %s and for %s may change places, since no user's type is both", async ([one, other]) => {
  const [first, second] = [`T extends ${one} ? 8`, `T extends ${other} ? 9`];
  expect(await found(`export type Made<T> = «${first} : ${second}¦${second} : ${first}» : null;`)).toBe("");
});

test("no arguments are worked out for which the baseline gave `never`", async () => {
  const text = "export type Made<T, U> = T extends 1 ? 0 : «never¦[T, U] extends [2, 3] ? 9 : never»;";
  expect(await found(text)).toBe("");
});

test("a record's member is given only what the record holds", async () => {
  const text = `export type Made<T extends Record<string, Date>> =
    { [K in keyof T]: K extends "at" ? «T[K] extends Date ? 1 : 0¦1» : null };`;
  expect(await found(text)).toBe("");
});

test.for([
  ["a list's element", "<T> = T extends «(infer E)[] ? E¦unknown[] ? T[number]» : T"],
  ["a record", "<T extends Record<string, Date>> = { [K in keyof T]: «T[K] extends Date ? 1 : never¦1» }"],
])("another way to work with %s is not told apart by an intersection that no user writes", async ([, definition]) => {
  expect(await found(`export type Made${definition};`)).toBe("");
});

test.for([
  ["is read", 'O["flat"] extends true'],
  ["is matched", "O extends { flat: true }"],
  ["is looked for", '"flat" extends keyof O'],
])("a new option that %s may change the result", async ([, condition]) => {
  const text = `interface Options { deep?: boolean; «¦flat?: boolean» }
    export type Made<T, O extends Options> = «¦${condition} ? T :» O["deep"] extends true ? T[][] : T[];`;
  expect(await found(text)).toBe("");
});

test("a new variant may have a result of its own", async () => {
  const text = `export interface Text { text: string }
    «¦export interface Blob { bytes: number }»
    export type Made<T extends Text | Date«¦ | Blob»> = «¦T extends Blob ? 3 :» T extends Text ? 1 : 2;`;
  expect(await found(text)).toBe("");
});

test("no argument is made to fit a type that only the next version has", async () => {
  const text = `export interface Plain { id: 1 }
    interface Rich extends Plain { more: 1 }
    export declare function add<R extends { takes: Plain }>(to: R, why: «Plain¦Rich» extends R["takes"] ? 1 : 0): void;`;
  expect(await found(text)).toBe("");
});

test("no list is made endless to take a branch", async () => {
  const text = (length) =>
    `export type Made<T extends unknown[], U> = U extends 1 ? (T["length"] extends ${length} ? # : 0) : null;`;

  expect(await found(text("3"))).toBe("computed_type_changed Made: proven");
  expect(await found(text("1e999"))).toBe("");
});
