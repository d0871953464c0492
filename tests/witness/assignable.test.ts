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
