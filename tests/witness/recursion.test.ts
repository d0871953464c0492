// Types that come back inside themselves through lists alone, or that lose their name on the way.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (text) => (await findings(versions(`${text}\nexport {};`))).map(summary);

test.for([
  ["an optional element", "type Tree = «string¦number» | [Tree, Tree?]"],
  ["an intersection", "type Tree = { leaf: «string¦number» } & (Tree & { up: 1 })[]"],
  [
    "a union, with ever new arguments",
    "type Grown<T> = T | «string¦number» | (Grown<T[]> | null)[]; type Tree = Grown<1>",
  ],
  [
    "an intersection, with ever new arguments",
    "type Grown<T> = { leaf: «string¦number» } & (Grown<T[]> & { up: T })[]; type Tree = Grown<1>",
  ],
])("a change is proven in a type that recurs in %s", async ([, declarations]) => {
  const all = await found(`${declarations}; export declare function plant(tree: Tree): void;`);
  expect(all.join()).toMatch(/^\w+_narrowed plant\(tree\)[.\w]*: proven$/);
});

test("a change is proven beside a type that grows without end", async () => {
  const text = `type Grown<T> = T | (Grown<T[]> | null)[];
    type Boxed<T> = { [K in keyof T]: T[K] };
    export declare function read(): { size: «1¦string»; rest: Boxed<Grown<1>> };`;
  expect(await found(text)).toEqual(["member_type_widened read().size: proven"]);
});

test("a condition may test a recursive list", async () => {
  const text = `type Nested = string | Nested[];
    export declare function check<T>(it: T): T | Nested extends Date ? 1 : T extends Date ? «string¦number» : null;`;
  expect(await found(text)).toEqual(["return_type_widened check(): proven"]);
});

test("a type may be computed from a recursive union that has no name", async () => {
  const text = `type Reply = string | null | (Reply & {})[];
    type Decoded<T> = { [K in keyof T]: T[K] };
    export declare function send(): { size: «1¦string»; rest: Decoded<Set<Reply | 1>> };`;
  expect(await found(text)).toEqual(["member_type_widened send().size: proven"]);
});

test("a change is proven in a generic whose argument a recursive condition has made", async () => {
  const text = `type Json = string | Json[];
    type Read<T> = T extends (infer E)[] ? Read<E>[] : T;
    type Decoded<T> = { kind: keyof T; size: «1¦string» };
    export declare function send(): Decoded<[Read<Json>]>;`;
  expect(await found(text)).toEqual(["member_type_widened send().size: proven"]);
});

test.for([
  ["interface", "interface Many<T> { items: T[] }"],
  ["class", "declare class Many<T> { items: T[] }"],
  ["function", "interface Many<T> { (index: number): T }"],
  [
    "interface with an exported base",
    "export interface Sized { size: number }; interface Many<T> extends Sized { items: T[] }",
  ],
  [
    "interface at odds with its base",
    "export interface Sized { size: number }; interface Many<T> extends Sized { size: T[] }",
  ],
])("a union may recur through a generic %s", async ([, many]) => {
  const text = `${many}
    type Reply = string | Many<Reply>;
    export declare function send<T>(given: T): T extends Reply ? «1¦2» : Reply;`;
  expect(await found(text)).toEqual(["return_type_widened send(): proven"]);
});

test("a builder that has come to grow without end is compared as far as any other", async () => {
  const text = `interface Query<T> { size: «1¦string»; rows: T; pair(): Query<«T¦[T, T]»>; list(): Query<«T¦T[]»> }
    export declare function query(): Query<1>;`;

  expect(await found(text)).toContain("member_type_widened query().size: proven");
});
