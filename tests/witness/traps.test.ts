// Real breaks that the most obvious witness would refute.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

test.for([
  ["no longer distributes", "<T> = «T extends Set<infer E>¦[T] extends [Set<infer E>]» ? E : T"],
  ["now distributes", "<T extends { id: string }> = «{ row: T }¦T extends unknown ? { row: T } : never»"],
  [
    "makes another key of a member",
    `<T extends { name?: string }> = { [K in \`«get¦read»\${T["name"] & string}\`]: 1 }`,
  ],
  ["no longer recurs", "<T> = T extends Set<infer E> ? «Made<E>¦E» : T"],
  [
    "no longer recurs into members",
    `<T> = { [K in keyof T & string]: T[K] extends object ? \`\${K}.\${«Made<T[K]>¦keyof T[K] & string»}\` : K }[keyof T & string]`,
  ],
  ["no longer lets the second argument prevail", "<A, B> = «Omit<A, keyof B>¦A» & B"],
  ["leaves members readonly", "<T> = { «-readonly ¦»[K in keyof T]: T[K] }"],
  ["makes members readonly", "<T> = { «¦readonly »[K in keyof T]: T[K] }"],
  ["tests a member", '<T extends { mode?: string }> = T["mode"] extends "raw" ? «string¦number» : null'],
])("a computed type that %s", async ([, definition]) => {
  expect((await found(`export type Made${definition};`)).join()).toMatch(/^\w+ Made: proven$/);
});

test.for([
  ["a generic result that becomes readonly", "function freeze<T extends object>(it: T): «T¦Readonly<T>»", "freeze()"],
  [
    "a constraint that another type parameter met",
    "function on<T>(): <U extends T«¦ & object»>(it: U) => U",
    "on()<U>",
  ],
  ["a result that may be null again", "function need<T>(it: T): «NonNullable<T>¦T»", "need()"],
  ["a result that is no longer awaited", "function box<T>(it: T): «Awaited<T>¦T»[]", "box()"],
  ["a parameter that no longer tells a type argument", "function list<T>(it: «T¦unknown»): T[]", "list(it)"],
  [
    "a constructor's parameter that no longer tells one",
    "class List<T> { constructor(it: «T¦unknown»); all: T[] }",
    "List.constructor(it)",
  ],
  ["a callback that gets no types from `unknown`", "function on(run: «(id: string) => void¦unknown»): void", "on(run)"],
  [
    "a callback that gets none from a union",
    "function on(run: ((id: string) => void)«¦ | ((id: number) => void)»): void",
    "on(run)",
  ],
  ["a constant without an annotation that changes its kind, once", 'const LIMIT = «5¦"5"»', "LIMIT"],
])("%s", async ([, declaration, path]) => {
  const paths = (await found(`export declare ${declaration};`)).map((each) => each.replace(/^\w+ /, ""));

  expect(paths).toEqual([`${path}: proven`]);
});

test.for([
  ["the only parameter", "function list<T>(it: «T¦NoInfer<T>»): T[]", "list(it)"],
  ["a constructor's", "class List<T> { constructor(all: T[], it: «T¦NoInfer<T>»); all: T[] }", "List.constructor(it)"],
])("`NoInfer` around %s", async ([, declaration, path]) => {
  expect(await found(`export declare ${declaration};`)).toContain(`inference_blocked ${path}: proven`);
});

test("a rewrite that distributes over the same arguments is no break", async () => {
  const text = "export type Made<T extends object> = «T extends object ? 1 : 2¦[T] extends [object] ? 1 : 2»;";

  expect(await found(text)).toEqual([]);
});

test.for([
  ["a required member", "{ raw: true }"],
  ["an optional member", "{ path?: string; raw?: boolean }"],
])("the result of an overload that only %s of a literal selects", async ([, options]) => {
  const text = `export declare function read(options: { path?: string }): any;
    export declare function read(options: ${options}): Uint8Array «¦| null»;`;

  expect(await found(text)).toEqual(["return_type_widened read(): proven"]);
});

test.for([
  ["parameter_became_required tag(size)", "name: N, size«?¦»: number"],
  ["parameter_missing tag(size)", "name: N«, size: number¦»"],
  ["parameter_type_narrowed tag(size)", "name: N, size: number «| bigint¦»"],
])("a call that falls to a looser overload: %s", async ([finding, parameters]) => {
  const overloads = (last) => `export declare function tag<N extends string>(${parameters}): { name: N };
    export declare function tag${last};`;

  expect(await found(overloads("(name: string, size?: unknown): { name: string }"))).toEqual([`${finding}: proven`]);
  expect(await found(overloads("<N extends string>(name: N, size?: unknown): { name: N }"))).toEqual([]);
});

test.for([
  ["a callback", "handler: (message: M) => void"],
  ["an optional callback", "topic: string, handler?: (id: number, message: M[]) => boolean"],
  ["a callback among options", "options: { topic: string; onMessage?(message: M): void }"],
])("a default that only types the argument of %s", async ([, parameters]) => {
  const text = (types) => `export declare function listen<M = ${types}>(${parameters}): void;`;

  expect(await found(text("«string¦unknown»"))).toEqual(["type_parameter_default_changed listen<M>: proven"]);
  expect(await found(text("«unknown¦string»"))).toEqual([]);
});

test.for([
  ["a result", "export declare function get(): «Extras & ¦»{ id: string };", "get()"],
  ["an option", "export declare function set(options: «Extras & ¦»{ id: string }): void;", "set(options)"],
  ["an interface", "export interface Job «extends Extras¦» { id: string }", "Job"],
])("an empty interface for users to augment, dropped from %s", async ([, text, path]) => {
  expect(await found(`export interface Extras {} ${text}`)).toEqual([`base_type_dropped ${path}: proven`]);
});

test.for([
  ["member_missing get().toString", "function get(): { «toString(radix: number): string;¦» id: 1 }"],
  ["member_missing get().name", 'function get(): { (): void; «name: "task";¦» id: 1 }'],
  [
    "parameter_type_narrowed set(level)",
    "enum Level { Low = 0, High = 1 } export declare function set(level: «number¦Level»): void",
  ],
  ["variable_type_changed skip", "const skip: «unique symbol¦symbol»"],
])("a change that plain assignability lets pass: %s", async ([finding, text]) => {
  expect(await found(`export declare ${text};`)).toEqual([`${finding}: proven`]);
});

test("a lost member that `Object` has in the same form is no break", async () => {
  expect(await found("export declare function get(): { «toString(): string;¦» id: 1 };")).toEqual([]);
});

test("a `this` that a condition no longer gives every callback, among overloads", async () => {
  const text = `export interface App { id: string } export declare function decorate<T extends P extends keyof App ? App[P] : unknown, P extends string = string>(
    name: P, value: T extends (...args: «any¦unknown»[]) => any ? (this: App, ...args: Parameters<T>) => ReturnType<T> : T): void;
    export declare function decorate(name: string): void;`;

  expect(await found(text)).toEqual(["parameter_type_narrowed decorate(value): proven"]);
});

test("a `this` that a condition no longer gives a callback", async () => {
  const text = `export interface App { id: string } export declare function decorate<T>(
    value: T extends (...args: any[]) => any ? «(this: App, ...args: Parameters<T>) => ReturnType<T>¦T» : T): void;`;

  expect(await found(text)).toEqual(["parameter_type_narrowed decorate(value): proven"]);
});

test.for([
  ["member_missing Client.constructor().close", "«close(): void¦»"],
  ["return_type_widened Client.constructor().read()", "read(): T«¦ | null»"],
  ["protected_member_missing Client.shared", "«protected static shared: 1¦»"],
])("a class that is exported only as a constant: %s", async ([finding, member]) => {
  const text = `declare class Hidden<T> { held: T; ${member} } export declare const Client: typeof Hidden;`;

  expect(await found(text)).toEqual([`${finding}: proven`]);
});

test("an abstract class that is exported only as a constant", async () => {
  const text = "declare abstract class Hidden { id: 1; «close(): void¦» } export declare const Client: typeof Hidden;";

  expect(await found(text)).toEqual(["member_missing Client.constructor().close: proven"]);
});

test("a class that becomes a constant and an alias is no break", async () => {
  const body = "<T> { constructor(first: T); read(): T; protected close(): void }";
  const text = `«export declare class Client${body}¦declare class Hidden${body}
    export declare const Client: typeof Hidden; export type Client<T> = Hidden<T>;»`;

  expect(await found(text)).toEqual([]);
});

test.for([
  ["a conditional type", "([Key] extends [never] ? {} : { key: Key })"],
  ["a mapped type", "Readonly<[Key] extends [never] ? {} : { key: Key }>"],
])("an object is written with the members that %s adds to it", async ([, part]) => {
  const pair = versions(`export type Job<Key extends string> =
    { id: «string | number¦string» } & ${part};
    export declare function queue<K extends string>(job: Job<K>): void;`);

  expect((await findings(pair)).map(summary)).toEqual(["member_type_narrowed Job.id: proven"]);
});

test.for([
  ["gains a required type parameter", "<T«¦, U»>(value: T): T"],
  ["loses its type parameter", "«<T>¦»(value: string): string"],
])("an overload that %s shows only with type arguments", async ([, signature]) => {
  const other = "export declare function read(first: 1, second: 2, third: 3): void;";

  expect(await found(`export declare function read${signature}; ${other}`)).toEqual(["overload_missing read: proven"]);
});

test("an overload that gains a type parameter with a default is no break", async () => {
  const text = `export declare function read<T«¦, U = T»>(value: T): T;
    export declare function read(first: 1, second: 2, third: 3): void;`;

  expect(await found(text)).toEqual([]);
});
