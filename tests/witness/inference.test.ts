// A type parameter's argument comes from the arguments of a call, or must meet a constraint that names it again.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

test.for([
  ["function make<S>(start: () => «S¦unknown»): () => S;", "callback_result_narrowed make(start)()"],
  [
    "function make<S>(options: { name: string; start: «S¦unknown» }): () => S;",
    "member_type_narrowed make(options).start",
  ],
  ["function make<S>(options: { start?: «S¦any» }): () => S;", "member_type_narrowed make(options).start"],
  [
    "class Store<S> { constructor(options: { start: «S¦unknown» }); get(): S }",
    "member_type_narrowed Store.constructor(options).start",
  ],
  ["const make: { <S>(all: «S¦unknown»[]): () => S; (name: string): void };", "parameter_type_narrowed make(all)"],
])("a type argument is no longer inferred in `%s`", async ([text, expected]) => {
  expect(await found(`export declare ${text}`)).toEqual([`${expected}: proven`]);
});

test.for([
  ["another parameter tells it", "<S>(first: S, options: { start: «S¦unknown» }): () => S"],
  ["another member tells it", "<S>(options: { start: «S¦unknown»; end: S }): () => S"],
  ["the result does not have it", "<S>(options: { start: «S¦unknown» }): void"],
  ["its default is `any`", "<S = any>(start: () => «S¦unknown»): () => S"],
])("that breaks nothing where %s", async ([, signature]) => {
  expect(await found(`export declare function make${signature};`)).toEqual([]);
});

test.for([
  ["«?¦»", ["type_parameter_constraint_tightened Table.pick<Mask>: proven"]],
  ["«¦?»", []],
])("a constraint over the parameter itself changes by %s", async ([mark, expected]) => {
  const text = `type Only<All, Given> = All & Record<Exclude<keyof Given, keyof All>, never>;
    export declare class Table<Row> { pick<Mask extends Only<{ [Key in keyof Row]${mark}: true }, Mask>>(mask: Mask): void }`;
  expect(await found(text)).toEqual(expected);
});

test.for([
  [
    "<«A, N extends string, R¦N extends string, A, E»>(name: N, a: A, r: «R¦E»): [A, N]",
    "type_parameters_reordered f<A>",
  ],
  ["<«R, A¦A, E»>(a: A, r: «R¦E»): [A, «R¦E»]", "type_parameters_reordered f<R>"],
  ["<«A, R¦E, A»>(a: A, r: «R¦E»): [A, «R¦E»]", "type_parameters_reordered f<R>"],
  ["<«K extends string, ¦»A>(key: «K¦string», a: A): A", "type_parameter_missing f<K>"],
  ["<«K, ¦»A = string>(a: A): A", "type_parameter_missing f<K>"],
])(
  "type parameters that move while another is renamed or removed are one finding, in `%s`",
  async ([text, expected]) => {
    expect(await found(`export declare function f${text};`)).toEqual([`${expected}: proven`]);
  },
);

test("a name that passes to another type parameter is no move", async () => {
  expect(await found("export declare function f<«A, B¦B, C»>(a: «A¦B», b: «B¦C»): [«A, B¦B, C»];")).toEqual([]);
});
