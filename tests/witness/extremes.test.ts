// `any` and `never` pass for every type, so a change beside them shows only in a witness that is made for it.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const all = (text) => findings(versions(`${text}\nexport {};`));
const found = async (text) => (await all(text)).map(summary);

const HOLDERS = [
  ["a branch", "T extends Date ? # : T"],
  ["the last branch", "T extends (infer E)[] ? E : #"],
  ["an object in a branch", "T extends Date ? { held: # } : T"],
  ["a function in a branch", "T extends (...args: any) => any ? () => # : T"],
  ["an internal generic in a branch", "T extends Date ? Box<#> : T"],
  ["a mapped type", "{ [K in keyof T]: # }"],
  ["a branch of a mapped type", "{ [K in keyof T]: T[K] extends Date ? # : T[K] }"],
  ["a type that is copied from its source", `T extends Date ? # : [${Array(50).fill("T[]")}]`],
];
const declare = (name, type, change) => `interface Box<V> { value: V }\n${name}<T> = ${type.replace("#", change)};`;

test.for(HOLDERS)("a result's `any` in %s becomes `unknown`", async ([, type]) => {
  const text = `${declare("type Read", type, "«any¦unknown»")} export declare function read<T>(from: T): Read<T>;`;
  expect((await found(text)).join()).toMatch(/^\w+_widened read\(\)\S*: proven$/);
});

test.for(HOLDERS)("a parameter's `any` in %s becomes `string`", async ([, type]) => {
  const text = `${declare("type Given", type, "«any¦string»")} export declare function put<T>(to: T, it: Given<T>): void;`;
  expect((await found(text)).join()).toMatch(/^\w+_narrowed put\(it\)\S*: proven$/);
});

test.for(HOLDERS)("an exported type's `any` in %s becomes `unknown`", async ([, type]) => {
  expect((await found(declare("export type Read", type, "«any¦unknown»"))).join()).toMatch(/^\w+ Read\S*: proven$/);
});

test.for([
  ["a result becomes `any`", "export declare function read<T>(from: T): T extends Date ? «unknown¦any» : T;"],
  [
    "a parameter's `any` becomes `unknown`",
    "export declare function put<T>(to: T, it: T extends Date ? «any¦unknown» : T): void;",
  ],
  ["only a test changes its `any`", "export type Read<T> = T extends «any¦unknown»[] ? any : T;"],
  ["a branch for `any` is added", "export declare function read<T>(from: T): «¦0 extends 1 & T ? unknown : »T[];"],
  ["a branch for `never` is added", "export declare function read<T = never>(): «¦[T] extends [never] ? string : »T;"],
  [
    "the branch for `never` takes a value of it",
    "export declare function read<T = never>(from: T): [T] extends [never] ? «1¦2» : T;",
  ],
  ["`never` is no default", "export declare function read<T>(): [T] extends [never] ? «1¦2» : T;"],
])("nothing breaks where %s", async ([, text]) => {
  expect(await found(text)).toEqual([]);
});

test.for([
  ["0 extends 1 & T ? «string¦number» : T[]"],
  ["IsAny<T> extends true ? «string¦number» : T[]"],
  ["IsAny<T> extends true ? «any¦unknown» : T[]"],
])("the branch for `any` changes in %s", async ([type]) => {
  const text = `type IsAny<T> = 0 extends 1 & T ? true : false; export declare function read<T>(from: T): ${type};`;
  expect(await found(text)).toEqual(["return_type_widened read(): proven"]);
});

test.for([
  [
    "export declare function read<T = never>(): [T] extends [never] ? «string¦number» : T;",
    "return_type_widened read()",
  ],
  ["export declare function read<T = never>(): IsNever<T> extends true ? «1¦2» : T;", "return_type_widened read()"],
  ["export declare function read<T = never>(): «[T] extends [never] ? string : ¦»T[];", "return_type_widened read()"],
  [
    "export declare function put<T = never>(it: [T] extends [never] ? «1¦2» : T): void;",
    "parameter_type_narrowed put(it)",
  ],
  [
    "export declare class Query<T = never> { run(): [T] extends [never] ? «1¦2» : T }",
    "return_type_widened Query.run()",
  ],
  ["export type Row<T = never> = [T] extends [never] ? «1¦2» : T;", "computed_type_changed Row"],
])("the branch for a default of `never` changes in `%s`", async ([text, expected]) => {
  const changes = await all(`type IsNever<T> = [T] extends [never] ? true : false; ${text}`);

  expect(changes.map(summary)).toEqual([`${expected}: proven`]);
  expect(changes[0].witness.code).toContain("type T = /* its default */ never;");
});

test.for([
  ["<A extends unknown[]>(«args¦...args»: A)"],
  ["<F extends (...args: any[]) => any>(run: F, «args¦...args»: Parameters<F>)"],
  ["<F extends (...args: any[]) => any>(run: F, ...args: Parameters<F>«[]¦»)"],
])("a list of anything becomes the arguments in `%s`", async ([signature]) => {
  expect(await found(`export declare function call${signature}: void;`)).toEqual([
    "parameter_type_narrowed call(args): proven",
  ]);
});

const SCHEMA = `export interface Definition { kind: string }
export declare class Schema<Out, Def extends Definition, Mode extends "strict" | "loose"> { out: Out; def: Def; mode: Mode }`;

test.for([
  [
    "export type Output<S extends Schema<«any¦string», any, any>> = S;",
    "type_parameter_constraint_tightened Output<S>",
  ],
  ["export declare function add(schema: Schema<«any¦string», any, any>): void;", "parameter_type_narrowed add(schema)"],
  [
    'export declare function add(schema: Schema<any, any, «any¦"loose"»>): void;',
    "parameter_type_narrowed add(schema)",
  ],
  [
    "export declare function add<S extends string | (() => Schema<«any¦string», any, any>)>(schema: S): S;",
    "type_parameter_constraint_tightened add<S>",
  ],
])("an `any` among arguments that have constraints is narrowed in `%s`", async ([text, expected]) => {
  expect(await found(`${SCHEMA}\n${text}`)).toEqual([`${expected}: proven`]);
});

test.for([
  "export declare function add(schema: Schema<«any, any, any¦unknown, Definition, any»>): void;",
  'export declare function add<S extends Schema<«any, any, any¦unknown, Definition, "strict" | "loose"»>>(schema: S): S;',
])("each may give way to its constraint in `%s`", async (text) => {
  expect(await found(`${SCHEMA}\n${text}`)).toEqual([]);
});

test.for([
  "(given: any) => «any¦string»",
  "[«any¦string», any]",
  "Map<any, «any¦string»>",
  "Schema<«any¦1», any, any>",
])("a condition tests for less in %s", async (pattern) => {
  expect(await found(`${SCHEMA}\nexport type Kind<T> = T extends (${pattern}) ? 1 : 2;`)).toEqual([
    "computed_type_changed Kind: proven",
  ]);
});

test.for(["(...given: «any¦never»[]) => «any¦unknown»", "readonly «any¦unknown»[]", "Promise<«any¦unknown»>"])(
  "a condition tests for the same in %s",
  async (pattern) => {
    expect(await found(`export type Kind<T> = T extends (${pattern}) ? 1 : 2;`)).toEqual([]);
  },
);
