// The new type of each place here is assignable to the old one, or the reverse, and code breaks all the same.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const all = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

test.for([
  ["«id: string¦id: string | null»", ["callback_parameter_widened use(hooks).around(id): proven"]],
  ["«id?: string¦»", ["callback_parameter_missing use(hooks).around(id): proven"]],
  ["call: { id: 1; «note?: 1¦» }", ["member_missing use(hooks).around(call).note: proven"]],
  ["call: { id: 1; «note: 1¦» }", ["member_missing use(hooks).around(call).note: proven"]],
  ["call: { id: 1; «¦note: 1» }", []],
  ["«id: string | null¦id: string»", []],
])("a generic hook that users write is handed `%s`", async ([parameter, expected]) => {
  const use = `export declare function use(hooks: { around<T>(next: () => T, ${parameter}): T }): void;`;

  expect(await all(use)).toEqual(expected);
});

test.for(["Iterable", "ArrayLike"])("an option that is lost in an %s shows in an array literal", async (list) => {
  expect(await all(`export declare function run(tasks: ${list}<{ id: 1; «note?: 1¦» }>): void;`)).toEqual([
    "member_missing run(tasks)<0>.note: proven",
  ]);
});

test.for([
  ["export declare function split(): [head: 1«, tail?: 2¦»];", ["return_type_widened split(): proven"]],
  ["export declare function split(): [head: 1«, ...tail: 2[]¦»];", ["return_type_widened split(): proven"]],
  ["export declare const last: { parts?: [head: 1«, tail?: 2¦»] };", ["member_type_widened last.parts: proven"]],
  ["export declare function split(): [head: 1, «tail?¦tail»: 2];", []],
])("a tuple's optional element is read in `%s`", async ([text, expected]) => {
  expect(await all(text)).toEqual(expected);
});

test.for([
  [
    "{ data: string; «error?: undefined¦» } | { data?: undefined; error: Error }",
    ["member_missing load().error: proven"],
  ],
  [
    "{ data: string; «error?: undefined¦» } | { data?: undefined; error: Error } | null",
    ["member_missing load().error: proven"],
  ],
  ["{ data: string; «hint?: undefined¦» } | { data?: undefined; hint?: 1 } | { data: number }", []],
])("a member that every variant had is read from the union `%s`", async ([union, expected]) => {
  expect(await all(`export declare function load(): Promise<${union}>;`)).toEqual(expected);
});

const SCHEMA = "export interface Schema<T = any> { output: T; parse(given: unknown): T }";

test.for([
  ["a record", "", "<O extends Record<string, unknown>, K extends keyof O>(from: O, key: K): O[K]"],
  ["a generic's default", SCHEMA, '<S extends Schema>(schema: S): S["output"]'],
  ["a name for a generic", `${SCHEMA} export type Any = Schema<any>;`, '<S extends Any>(schema: S): S["output"]'],
  [
    "a member",
    "type Shape = { def: { output: any }; run(): void };",
    '<S extends Shape>(shape: S): S["def"]["output"]',
  ],
  ["a condition", SCHEMA, "<S extends Schema<unknown>>(schema: S): (S extends { output: infer T } ? T : never)"],
  ["two constraints", SCHEMA, '<A extends Schema, B extends Schema>(a: A, b: B): A["output"] | B["output"]'],
  ["a list", SCHEMA, '<L extends readonly Schema[]>(all: L): L[number]["output"]'],
  ["a constructor", "", "<C extends new (...all: any[]) => any>(make: C): InstanceType<C>"],
  [
    "one of two arguments",
    "export interface Route<C extends object, T> { context: C; output: T }",
    '<R extends Route<any, any>>(route: R): R["output"]',
  ],
  [
    "a deep member",
    "interface S { a: { b: { c: { d: { out: any } } } } }",
    '<T extends S>(): T["a"]["b"]["c"]["d"]["out"]',
  ],
  [
    "one of many members",
    `export interface S { ${Array.from({ length: 20 }, (_, index) => `m${index}: 1;`).join(" ")} out: any }`,
    '<T extends S>(): T["out"]',
  ],
  ["a class with a private member", "export declare class S { private own; out: any }", '<T extends S>(): T["out"]'],
  ["a type that holds itself", "export interface S { next: S; out: any }", '<T extends S>(): T["out"]'],
  [
    "a chain of named types",
    "export interface A { b: B } export interface B { c: C } export interface C { out: any }",
    '<T extends A>(): T["b"]["c"]["out"]',
  ],
  [
    "a member that a condition asks for",
    "export interface Def { out: any } export interface S { def: Def }",
    "<T extends S>(): (T extends { def: { out: infer R } } ? R : never)",
  ],
])("what is taken from the `any` or `unknown` of %s may now be null", async ([, types, signature]) => {
  expect(await all(`${types} export declare function f${signature}«¦ | null»;`)).toEqual([
    "return_type_widened f(): proven",
  ]);
});

test("naming what is taken from a constraint's `any` is no change", async () => {
  const output = "type Output<S extends Schema> = S extends Schema<infer T> ? T : never;";

  expect(
    await all(`${SCHEMA} ${output} export declare function f<S extends Schema>(): «S["output"]¦Output<S>»;`),
  ).toEqual([]);
});

test.for(["«{}¦object»[]", "Promise<«{}¦object»>", "«{}¦object» | null", "[«{}¦object», 1]"])(
  "`%s` no longer takes primitives",
  async (type) => {
    expect(await all(`export declare function keep(value: ${type}): void;`)).toEqual([
      "parameter_type_narrowed keep(value): proven",
    ]);
  },
);

test.for([
  ["«¦size: 1»", ["type_parameter_default_changed Queue<T>: proven"]],
  ["«¦size?: 1»", []],
])("a method takes a default that gains `%s`", async ([member, expected]) => {
  const text = `interface Job { id: 1; ${member} } export declare class Queue<T = Job> { add(job: T): void }`;

  expect(await all(text)).toEqual(expected);
});

test.for([
  ["done: (error: 1«, body?: 2¦») => void", "parameter_missing add(parser)(done)(body)"],
  ['mode: "a" | "b"«¦ | "c"»', "union_grew add(parser)(mode)"],
  ["at: { line: 1; «column?: 2¦» }", "member_missing add(parser)(at).column"],
])("`%s` is relied on where only the longest callback of a union has it", async ([parameter, finding]) => {
  const text = `export declare function add(parser: ((text: 1, ${parameter}) => void) | ((text: 1) => Promise<2>)): void;`;

  expect(await all(text)).toEqual([`${finding}: proven`]);
});
