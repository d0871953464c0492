// How a declaration is written, or what shares its name, does not change the verdict.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const inFiles = async (files) => (await findings(versions(files))).map(summary);
const all = (text) => inFiles(`${text}\nexport {};`);

test.for([
  [
    `export declare function Pair<A>(first: A): void;
    export type Pair<A extends «string | number¦string», B> = [A, B];`,
    ["type_parameter_constraint_tightened Pair<A>: proven"],
  ],
  [
    `export interface Beat { at: 1; «¦by: 2» }
    export declare function Stream<S>(source: S): void;
    export interface Stream<T> { latest: T }
    export declare const beats: Stream<Beat>;`,
    ["required_member_added_to_result Beat.by: proven"],
  ],
  [
    `export declare const Session: { empty: 1 };
    export «interface Session¦type Session =» { user?: string }`,
    ["interface_became_alias Session: proven"],
  ],
  [
    `export declare const Anchor: { empty: 1 };
    export type Anchor = { id: 1 }«¦ | { name: 1 }»;
    export declare function jump(to: Anchor): void;`,
    ["object_became_union Anchor: proven"],
  ],
])("a value has the name of the type in `%s`", async ([text, expected]) => {
  expect(await all(text)).toEqual(expected);
});

test("two generics of one name in one file are told apart", async () => {
  const text = `export interface Sent { id: 1; «¦at: 1» } export interface Got { id: 1; «¦at: 1» }
    export declare namespace input { interface Port<T> { put(value: T): void } const port: Port<Sent> }
    export declare namespace output { interface Port<T> { take(): T } const port: Port<Got> }`;

  expect((await all(text)).sort()).toEqual([
    "required_member_added Sent.at: proven",
    "required_member_added_to_result Got.at: proven",
  ]);
});

test.for([
  ["export declare class Chain { next(): «(this)¦Chain» }", ["this_result_lost Chain.next(): proven"]],
  [
    `type Thin<T> = (T) extends (object) ? ({ [K in keyof T]?: Thin<(T[K])> }) : (T);
    export interface Grid { gap: 1; «¦cell: 1» } export declare function draw(chart: Thin<{ grid: Grid }>): void;`,
    ["partial_member_added Grid.cell: proven"],
  ],
  [
    `declare class Dial { get level(): 1; set level(to: 1 /* this or */ «| 2¦»); }
    export declare class Knob extends Dial {}`,
    ["setter_type_narrowed Knob.level: proven"],
  ],
  [
    `interface Look<T> { base?: T; width: «1¦2» }
    export type Boxed<T> = { [K in /* each */ keyof (T & Look<T>)]: [(T & Look<T>)[K]] };`,
    ["computed_type_changed Boxed: proven"],
  ],
  [
    `interface DoorEvents$1 { open: [by: 1]; «¦shut: [by: 1]» } export type { DoorEvents$1 as DoorEvents };`,
    ["required_member_added_to_result DoorEvents.shut: proven"],
  ],
])("parentheses, comments and a bundler's numbers make no difference in `%s`", async ([text, expected]) => {
  expect(await all(text)).toEqual(expected);
});

test.for([
  [
    "export interface Inset { top: 1«| 2¦» } export declare class Sheet { inset: Inset }",
    `export * from "./other.js"; export declare function edit(to: Partial<import("./other.js").Sheet>): void;`,
    ["member_type_narrowed Inset.top: proven"],
  ],
  [
    "export interface Oak { bark: 1 }",
    `export * from "./other.js"; export interface Fern { frond: 1 }
    export declare function fell(): «import("./other.js").Oak¦Fern»;
    export declare function plant(all: «import("./other.js").Oak¦Fern»[]): void;`,
    ["return_type_widened fell(): proven"],
  ],
])("a type is named by an inline import beside `%s`", async ([other, index, expected]) => {
  expect(await inFiles({ "other.d.ts": other, "index.d.ts": index })).toEqual(expected);
});

const CHANGED = "type Key = string«| number¦»;";

test.for([
  [{ "index.d.ts": `declare module "pkg" {\n${CHANGED}\nexport function get(key: Key): void;\nexport {};\n}` }],
  [
    {
      "keys.d.ts": `declare namespace keys {\nexport ${CHANGED}\n}`,
      "index.d.ts": `/// <reference path="./keys.d.ts" />\nexport declare function get(key: keyof Record<keys.Key, 1>): void;`,
    },
  ],
])("an `export` at the start of a line makes no module of %j", async ([files]) => {
  const found = await findings(versions(files));

  expect(found).not.toEqual([]);
  expect(found).toEqual(await findings(versions(files), { skipUnchanged: false }));
});

test("the types that a bundler has copied into `dist/node_modules` are the package's own", async () => {
  const side = (version, members) => {
    const folder = `dist/node_modules/.pnpm/tiny@${version}/node_modules/tiny`;
    return {
      [`${folder}/index.d.ts`]: `export interface Flags { ${members} }`,
      "index.d.ts": `import type { Flags } from "./${folder}/index.js"; export declare function run(flags: Flags): void;`,
    };
  };
  const old = side("1.0.0", "dry?: 1; loud?: 1");

  expect((await findings([old, side("1.1.0", "dry?: 1")])).map(summary)).toEqual([
    "member_missing run(flags).loud: proven",
  ]);
  expect(await findings([old, side("1.1.0", "dry?: 1; loud?: 1")])).toEqual([]);
});
