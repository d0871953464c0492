// Constraints, classes and setters are judged by one value of the whole type, in which `any` would let everything pass.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const shown = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

test.for([
  "Record<string, «any¦unknown»>",
  "Record<string, «any¦unknown»>[] | undefined",
  "Record<string, Record<PropertyKey, «any¦unknown»>>",
  "{ id: string } & Record<string, «any¦unknown»>",
  "{ id: string; [key: string]: «any¦unknown» }",
  "«Record<string, any>¦{ retries?: number }»",
  "() => «any¦string»",
  "(input: «any¦unknown») => void",
  "(«...args: any¦first: any») => void",
  "new («...args: any[]¦») => object",
])("the constraint `%s` no longer admits some argument", async (constraint) => {
  expect(await shown(`export interface Store<State extends ${constraint}> { state: State }`)).toEqual([
    "type_parameter_constraint_tightened Store<State>: proven",
  ]);
});

test.for([
  "«Record<string, any>¦object»",
  "Record<«string¦PropertyKey», any>",
  "(...args: «any[]) => any¦never[]) => unknown»",
  "«new (...args: any[]) => any¦abstract new (...args: never) => object»",
])("the constraint `%s` admits all that it did", async (constraint) => {
  expect(await shown(`export interface Store<State extends ${constraint}> { state: State }`)).toEqual([]);
});

test.for([
  ["new (...args: «any¦unknown»[]) => object", ["implemented_signature_changed provide(service).constructor: proven"]],
  ["new («...args: any[]¦») => object", ["implemented_signature_changed provide(service).constructor: proven"]],
  ["new (...args: any[]) => «any¦object»", []],
])("users hand over a class as a `%s`", async ([type, expected]) => {
  expect(await shown(`export declare function provide(service: ${type}): void;`)).toEqual(expected);
});

test("a setter no longer takes a function with a typed parameter", async () => {
  const text = "export declare class Feed { get filter(): object; set filter(test: (item: «any¦unknown») => boolean) }";

  expect(await shown(text)).toEqual(["setter_type_narrowed Feed.filter: proven"]);
});

test("a constraint and the default that repeats it are one finding", async () => {
  const row = "Record<string, «any¦unknown»>";

  expect(await shown(`export interface Table<Row extends ${row} = ${row}> { readonly rows: Row[] }`)).toEqual([
    "type_parameter_default_changed Table<Row>: proven",
  ]);
});
