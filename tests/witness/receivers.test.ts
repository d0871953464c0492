import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const CONTEXT = "export interface Context { warn(text: string): void }";

test.for([
  ["a method", "load(this: Context, id: «string | number¦string»): void"],
  ["a property", "load: (this: Context, id: «string | number¦string») => void"],
])("%s that asks for another `this` than its holder is called with one", async ([, member]) => {
  const found = await findings(versions(`${CONTEXT} export declare const hooks: { ${member} };`));

  expect(found.map(summary)).toEqual(["parameter_type_narrowed hooks.load(id): proven"]);
  expect(found[0].witness.code).toContain("pkg.hooks.load.call(receiver, id);");
});

test("a method whose `this` is its own class is called on an instance", async () => {
  const found = await findings(
    versions("export declare class Box { put(this: Box, id: «string | number¦string»): void }"),
  );

  expect(found.map(summary)).toEqual(["parameter_type_narrowed Box.put(id): proven"]);
  expect(found[0].witness.code).toContain("box.put(id);");
});

test.for([
  ["an option", "(this: Context, options: { id: 1; «size?: 1¦» }): void", "member_missing run(options).size"],
  ["a guard", "(this: Context, value: unknown): «value is string¦boolean»", "type_guard_lost run()"],
  ["a `const`", "<«const ¦»T>(this: Context, value: T): T", "type_parameter_const_lost run<T>"],
  ["a default", "<T = «string¦number»>(this: Context): T", "type_parameter_default_changed run<T>"],
])("what `call` hides shows once the function is a method of its `this`: %s", async ([, signature, expected]) => {
  const found = await findings(versions(`${CONTEXT} export declare function run${signature};`));

  expect(found.map(summary)).toEqual([`${expected}: proven`]);
});

test.for([
  ["takes an argument", "export interface Node { is(deep: boolean): «this is Leaf¦boolean» }", "Node.is()"],
  ["asserts", "export declare class Node { is(deep: boolean): «asserts this is Leaf¦void» }", "Node.is()"],
  ["is on a call's result", "export declare function parse(): { is(): «this is Leaf¦boolean» };", "parse().is()"],
])("a guard on `this` that %s is proven lost", async ([, text, path]) => {
  const found = await findings(versions(`export interface Leaf { value: 1 } ${text}`));

  expect(found.map(summary)).toEqual([`type_guard_lost ${path}: proven`]);
});

test("guards are written so that they compile, in a value to pass", async () => {
  const found = await findings(
    versions(`export declare function use(list: { «¦size: number;» is(kind: string): this is { full: true };
      pick<S extends { a: { b: 1 } }>(test: (each: { a: { b: 1 } }) => each is S): S }): void;`),
  );

  expect(found.map(summary)).toEqual(["required_member_added use(list).size: proven"]);
  expect(found[0].witness.code).toContain("this is { full: true }");
});
