// Calls that need more than one value for each parameter.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (text) =>
  (await findings(versions(`${text} export {};`))).filter(({ lint }) => lint !== "compiler_need_rose").map(summary);
const PLAIN = "export declare function on(name: symbol, id: symbol): void;";

test.for([
  ["<T>(listener: (value: T«¦ | null») => void): void", "callback_parameter_widened on(listener)(value)"],
  ["<T>(): { put(value: T« | string¦»): void }", "parameter_type_narrowed on().put(value)"],
])("an overload's type parameter that no argument tells is given: %s", async ([signature, expected]) => {
  expect(await found(`${PLAIN} export declare function on${signature};`)).toEqual([`${expected}: proven`]);
});

test.for([
  ["<T extends «string | number¦string»>(value: T, ...more: Rest): T", "type_parameter_constraint_tightened run<T>"],
  ["<T>(value: «T¦NoInfer<T>», ...more: Rest): T", "inference_blocked run(value)"],
  ["<O, K extends keyof O, T>(from: O, key: K, value: «T¦NoInfer<T>»): T", "inference_blocked run(value)"],
])("a call about one type parameter fits the other parameters: %s", async ([signature, expected]) => {
  const rest = "type Rest = [size: number] | [name: string, id: string];";

  expect(await found(`${rest} export declare function run${signature};`)).toEqual([`${expected}: proven`]);
});

test("a callback that is a member of a function to pass gets types for its parameters", async () => {
  const text = (id) => `export declare function use(plugin: { (): void; load: (file: { id: ${id} }) => void }): void;`;

  expect(await found(text("string«¦ | null»"))).toEqual(["member_type_widened use(plugin).load(file).id: proven"]);
  expect(await found(text("string« | null¦»"))).toEqual([]);
});

test("a guard that users supply is held against its signature as a whole", async () => {
  const text = (value) => `export declare function pick(test: (value: ${value}) => value is string): void;`;

  expect(await found(text("string«¦ | null»"))).toEqual(["implemented_signature_changed pick(test): proven"]);
  expect(await found(text("string« | null¦»"))).toEqual([]);
});

test("an overloaded function that users supply is held against what lies deep in its parameters", async () => {
  const text = (size) => `interface Sink<T> { put: (value: T) => void }
    export declare function use(run: { (name: string): void; (id: number, out: Sink<{ id: 1; ${size} }>): void }): void;`;

  expect(await found(text("«¦size: number»"))).toEqual(["implemented_signature_changed use(run): proven"]);
  expect(await found(text("«¦size?: number»"))).toEqual([]);
});

test("a callback that a new parameter has only moved is no finding of its own", async () => {
  const text = "export declare function watch(«¦scope: { id: 1 }, »listener: () => void): void;";

  expect((await found(text)).filter((each) => each.startsWith("function_no_longer_accepted"))).toEqual([]);
});

test.for([
  "options: { routes: Routes; base: string }",
  "options?: { nested: { routes?: Routes } }",
  "load: () => Routes",
])("a call no longer keeps the literals that it is given in `%s`", async (parameters) => {
  const text = `export declare function define<«const ¦»Routes>(${parameters}): Routes;`;

  expect((await findings(versions(text))).map(summary)).toEqual(["type_parameter_const_lost define<Routes>: proven"]);
});

test("a callback that is only handed a type argument keeps no literal", async () => {
  const text = "export declare function watch<«const ¦»Routes>(visit: (routes: Routes) => void): Routes;";

  expect(await findings(versions(text))).toEqual([]);
});

test.for([
  ["«...¦»given: Args", "was `...Args`, and is now `Args`"],
  ["«¦...»given: Args", "was `Args`, and is now `...Args`"],
  ["...given: «Args¦Args[]»", "was `...Args`, and is now `...Args[]`"],
])("a callback's list of arguments is not taken for one argument: %s", async ([parameter, message]) => {
  const text = `export declare function on<Args extends unknown[]>(listener: (${parameter}) => void): void;`;
  const all = await findings(versions(text));
  expect(all.map(summary)).toEqual(["callback_parameter_widened on(listener)(given): proven"]);
  expect(all[0].message).toContain(message);
});

test.for([
  [
    "«¦constructor(at: number, name?: string);» constructor(name?: string, size?: 1); «constructor(at: number, name?: string);¦»",
    [],
  ],
  [
    "constructor(name?: string, size?: 1); «constructor(at: number, name?: string);¦»",
    ["overload_missing Layer.constructor: proven"],
  ],
])("each call of an abstract class has a subclass of its own, in `%s`", async ([members, expected]) => {
  expect(await found(`export declare abstract class Layer { ${members} }`)).toEqual(expected);
});

test.for([
  ['<T extends { out: any }>(): T["out"]«¦ | null»', "return_type_widened on()"],
  ["<T = never>(it: [T] extends [never] ? «1¦2» : T): void", "parameter_type_narrowed on(it)"],
  [
    "<All extends unknown[]>(listener: («...¦»given: All) => void): void",
    "callback_parameter_widened on(listener)(given)",
  ],
])("an overload is given each sample for what no argument tells: %s", async ([signature, expected]) => {
  expect(await found(`export declare function on${signature}; ${PLAIN}`)).toEqual([`${expected}: proven`]);
});
