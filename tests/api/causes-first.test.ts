import { expect, test } from "vitest";
import { samenessOf } from "../../src/api/diff/sameness/sameness.js";
import { findChanges } from "../../src/causes/find-changes.js";
import { PLACES_LISTED } from "../../src/causes/other-places.js";
import { emptyProofLog } from "../../src/prove/try-witnesses.js";
import { comparePackages, defaultLints, summary, versions } from "../support/compare-packages.js";

const { withDiff, findings } = comparePackages();
const times = (count, text) => Array.from({ length: count }, (_, index) => text.replaceAll("#", index)).join("\n");

/** What a check of one text finds, and the work that it counts. */
function checked(text, options = {}) {
  return withDiff(versions(`${text}\nexport {};`), async (diff) => {
    const log = emptyProofLog();
    const all = await findChanges(diff, defaultLints, { log, ...options });
    const found = all.filter(({ witness }) => witness?.status !== "refuted");
    const work = {
      places: diff.comparison.places.baseline.length,
      pairs: samenessOf(diff).size,
      witnesses: log.witnesses,
    };
    return { found, work, limits: diff.limits };
  });
}

/** Two to the power of `depth` paths lead to the leaf. */
const forks = (depth) => `interface Fork0 { name: string; «size: number¦» }
  ${Array.from({ length: depth }, (_, at) => `interface Fork${at + 1} { left: Fork${at}; right: Fork${at} }`).join("\n")}
  export declare const root: Fork${depth};`;

test("a change behind a billion paths is one finding, which lists the nearest and counts the rest", async () => {
  const { found, work } = await checked(forks(30));

  expect(found.map(summary)).toEqual([`member_missing root${".left".repeat(30)}.size: proven`]);
  expect([found[0].alsoAt.length, found[0].alsoAtMore]).toEqual([PLACES_LISTED, 2 ** 30 - 1 - PLACES_LISTED]);
  expect(work.witnesses).toBe(1);
  expect(work.places).toBeLessThan(200);
});

test("a path that the config names is listed however far it is", async () => {
  const [far, none] = [`root${".right".repeat(12)}.size`, `root${".right".repeat(11)}.size`];
  const { found } = await checked(forks(12), { namedPaths: [far, none] });
  const paths = found[0].alsoAt.map(({ path }) => path);

  expect([paths.includes(far), paths.includes(none)]).toEqual([true, false]);
  expect(paths.length + found[0].alsoAtMore).toBe(2 ** 12 - 1);
});

test("sixteen times the paths to one change cost a few more places, and no more proofs", async () => {
  const [few, many] = [(await checked(forks(16))).work, (await checked(forks(20))).work];

  expect(many.places / few.places).toBeLessThan(1.3);
  expect(many.pairs / few.pairs).toBeLessThan(1.3);
  expect(many.witnesses).toBe(few.witnesses);
});

test("ten times the mentions of one changed alias take one proof", async () => {
  const text = (count) =>
    `type Id = «string | number¦string»; ${times(count, "export declare function use#(id: Id): void;")}`;
  const [few, many] = [await checked(text(4)), await checked(text(40))];

  expect([few.work.witnesses, many.work.witnesses]).toEqual([1, 1]);
  expect(many.found.map(({ alsoAt, alsoAtMore }) => alsoAt.length + alsoAtMore)).toEqual([39]);
});

test("ten times the changed declarations cost at most twelve times the work", async () => {
  const unit = `interface Options# { keep: string; limit: «string | number¦number» }
    export declare class Client# { open(options: Options#): this; «close(): void;¦» }`;
  const [small, large] = [await checked(times(3, unit)), await checked(times(30, unit))];

  expect([small.found.length, large.found.length]).toEqual([6, 60]);
  for (const [name, count] of Object.entries(large.work)) {
    expect(count / small.work[name], name).toBeLessThanOrEqual(12);
    expect(count / small.work[name], name).toBeGreaterThan(5);
  }
});

test("the unchanged members of a changed type cost no places", async () => {
  const text = (count) => `export interface Base<T> { ${times(count, "kept#(value: T): Base<T>;")} «gone: T¦» }
    export declare function use(options: Partial<Base<string>>): void;`;

  expect((await checked(text(50))).work.places).toBe((await checked(text(5))).work.places);
});

const CELL = "interface Cell<T> { get(): «T¦T extends URL ? string : T» }";
const OTHERS = ["1", "2", "3", "4", "5", "6", "7", "8"].map((literal) => `c${literal}: Cell<${literal}>;`).join(" ");

test.for([
  ["after many others", `export declare const row: { ${OTHERS} link: Cell<URL> };`, "row.link.get()"],
  [
    "inside other generics",
    `interface Slot<T> { cell: Cell<T> } interface Row<A, B> { a: Slot<A>; b: Slot<B> }
     export declare const rows: { first: Row<1, 2>; second: Row<3, 4>; third: Row<5, URL> };`,
    "rows.third.b.cell.get()",
  ],
  [
    "under several levels of one generic",
    "interface Box<T> { held: T } export declare const box: Box<Box<Box<Box<Cell<URL>>>>>;",
    "box.held.held.held.held.get()",
  ],
])("the one instance of a generic that breaks is found %s", async ([, text, path]) => {
  const { found, limits } = await checked(`${CELL} ${text}`);

  expect(found.map(summary)).toEqual([`return_type_widened ${path}: proven`]);
  expect(limits).toEqual([]);
});

test("a recursive mapped type is followed to the bottom of a finite type", async () => {
  const levels = times(6, "interface Level# { keep#: 1; next: Level#+ }").replace(/(\d)\+/g, (_, at) => Number(at) + 1);
  const { found, limits } =
    await checked(`type Loose<T> = { [K in keyof T]?: T[K] extends object ? Loose<T[K]> : T[K] };
    ${levels} interface Level6 { keep: 1; «gone: 1¦» } export declare function use(options: Loose<Level0>): void;`);

  expect(found.map(summary)).toEqual([`member_missing use(options)${".next".repeat(6)}.gone: proven`]);
  expect(limits).toEqual([]);
});

test("instances of a generic whose change does not depend on its arguments are not opened each", async () => {
  const text = (
    count,
  ) => `interface Step<T> { ${times(count, "to#(): Step<[T, #]>;")} run(id: «string | number¦string»): T }
    export declare const first: Step<0>;`;
  const { found, work, limits } = await checked(text(20));

  expect(found.map(summary)).toEqual(["parameter_type_narrowed first.run(id): proven"]);
  expect(work.places).toBeLessThan(20 * 12);
  expect(limits).toEqual([]);
});

test("where instances go on without end and may differ, the cut is named", async () => {
  const { limits } = await checked(`interface Step<T> { pair(): Step<[T, T]>; last(): «T¦T extends 1 ? never : T» }
    export declare const first: Step<0>;`);

  expect(limits).toMatchObject([{ kind: "recursion", path: "first.pair().pair()" }]);
  expect(limits[0].message).toContain("`Step`");
});

test("instances that wait for a key, as `Model<T[K]>` does, are opened once and not for each method", async () => {
  const { found, work, limits } = await checked(`interface Model<T> {
      ${times(12, "at#<K extends keyof T>(key: K): Model<T[K]>;")} value(): T extends string ? «1¦null» : T }
    export declare const root: Model<{ name: string }>;`);

  expect(found.map(summary)).toEqual(["return_type_widened root.at0().value(): proven"]);
  expect(limits.map(({ kind }) => kind)).toEqual(["recursion"]);
  expect(work.places).toBeLessThan(400);
});

test("a builder whose methods each give a `Pick` of itself is cut as the builder itself would be", async () => {
  const step = 'step#<V>(value: V): Pick<Builder<Omit<T, "s#"> & { s#: V }, K>, K>;';
  const { found, work, limits } = await checked(`interface Builder<T, K extends keyof Builder<T, never>> {
      ${times(10, step)} end(mode: «1 | 2¦1»): T }
    export declare const start: Builder<{}, keyof Builder<{}, never>>;`);

  expect(found.map(summary)).toEqual(["parameter_type_narrowed start.end(mode): proven"]);
  expect(limits.map(({ kind }) => kind)).toEqual(["recursion"]);
  expect(work.pairs).toBeLessThan(2000);
});

test("an exported type that takes another's place is opened once, and swaps inside it are not", async () => {
  const type = (name) =>
    `export interface ${name}<T> { ${times(6, "wrap#(): First<this>;").replaceAll("First", name)} only${name}: T }`;
  const { found, work } = await checked(
    `${type("First")} ${type("Second")} export declare function make(): «First¦Second»<1>;`,
  );

  expect(found.map(summary)).toEqual(["return_type_widened make(): proven"]);
  expect(work.places).toBeLessThan(60);
});

/** In each, only what the types stand for tells the two versions apart, or shows them to be the same. */
const SUBTLE = {
  "type parameters that trade places": "type Two<A, B> = { get(): «A¦B» }; export declare const two: Two<1, 2>;",
  "a type parameter that an inner one now hides":
    "interface Outer<T> { map<«U¦T»>(): T } export declare function make<X>(x: X): Outer<X>;",
  "a setter alone":
    "declare class Box { get size(): 1; set size(value: «1 | 2¦1»); } export declare class Big extends Box {}",
  "a modifier of a mapped type":
    "type View<T> = { «¦readonly »[K in keyof T]: T[K] }; export declare function view(): View<{ a: 1 }>;",
  "a static member of a base":
    "declare class Inner { «static make(): void¦» } export declare class Outer extends Inner {}",
  "a tag inside an anonymous type": "export declare function open(options: {\n«¦/** @deprecated */»\nold?: 1 }): void;",
  "the result of a guard": "type Text = «string¦string | number»; export declare function is(a: unknown): a is Text;",
  "a required copy of an exported type":
    "export interface Options { a?: 1; «¦b?: 2» } export declare function use(all: Required<Options>): void;",
  "a key of a table":
    'export type Key = "a" | "b"«¦ | "c"»; export declare function use(all: { [K in Key]: 1 }, other: 1): void;',
  "the value of a table":
    'type Key = "a" | "b"; type Cell = «1 | 2¦1»; export declare function use(all: { [K in Key]: Cell }): void;',
  "the renaming of a table's keys":
    'type Key = "a" | "b"; export declare const all: { [K in Key as «Uppercase¦Lowercase»<K>]: 1 };',
  "the modifiers that a table takes from its keys' owner":
    "interface Own { a«?¦»: 1 } type Part<T, K extends keyof T> = { [P in K]: 1 }; export declare function use(part: Part<Own, 'a'>): void;",
  "an internal enum's values":
    'declare enum Mode { On = "«on¦yes»" } export declare function set(mode: `$' + "{Mode}`): void;",
};

test.for(Object.entries(SUBTLE))("leaving out what is the same does not hide %s", async ([, text]) => {
  const pair = versions(`${text} export {};`);
  const everything = (await findings(pair, { skipUnchanged: false })).map(summary);

  expect(everything).not.toEqual([]);
  expect((await findings(pair)).map(summary)).toEqual(everything);
});

const CHANGED = "export interface Base { name: string; «size: number¦» }";
const COMPUTED = {
  "a generic that takes its keys": `${CHANGED} interface Keys<T> { key: keyof T } export declare function use(keys: Keys<Base>): void;`,
  "an exported generic that takes its keys": `${CHANGED} export interface Keys<T> { key: keyof T } export declare function use(keys: Keys<Base>): void;`,
  "a generic that passes it on": `${CHANGED} interface Outer<T> { inner: Inner<T> }
    interface Inner<T> { outer?: Outer<T>; key: keyof T } export declare function use(outer: Outer<Base>): void;`,
  "a mapped type that goes all the way down": `export interface Sub { x?: 1; «¦y?: 2;» } export interface Config { sub?: Sub }
    type Deep<T> = { [K in keyof T]-?: Deep<NonNullable<T[K]>> }; export declare function use(config: Deep<Config>): void;`,
  "`keyof` in a parameter": `${CHANGED} export declare function use(key: keyof Base): void;`,
  "`keyof` of an internal type":
    "interface Base { name: string; «size: number¦» } export declare function use(key: keyof Base): void;",
};

test.for(Object.entries(COMPUTED))(
  "the findings are the same with and without skipping, through %s",
  async ([, text]) => {
    const pair = versions(`${text} export {};`);
    const everything = (await findings(pair, { skipUnchanged: false })).map(summary);

    expect(everything).not.toEqual([]);
    expect((await findings(pair)).map(summary)).toEqual(everything);
  },
);

test("a change inside a computed type that nests in itself too deep to compare is named", async () => {
  const text = (inner) => `type Flat<T> = { [K in keyof T]: T[K] } & {};
    export declare function use<T>(): Flat<T & { a: Flat<T & { b: Flat<T & { c: ${inner} }> }> }>; «¦export const added: 1;»`;
  const [changed, same] = [await checked(text("«1¦1 | 2»")), await checked(text("1"))];

  expect(changed.limits).toMatchObject([{ kind: "unfolding", path: "use()" }]);
  expect(same.limits).toEqual([]);
});

const REWORDED = "T extends «{ a: 1; b: 1 }¦{ a: 1 } & { b: 1 }»";

test.for([
  ["many conditions", `${times(400, 'T extends "k#" ? { k#: 1 } :')} ${REWORDED} ? 1 : 2`],
  ["a huge branch", `${REWORDED} ? { ${times(11_000, "k#: T;")} } : 2`],
])("a search for arguments that ends early is named: %s", async ([, type]) => {
  const { limits } = await checked(`export type Shaped<T> = ${type};`);

  expect(limits).toMatchObject([{ kind: "branches", path: "Shaped" }]);
});

test("a chain of conditions is compared, though it is longer than a type may be deep", async () => {
  const chain = times(250, 'T extends "k#" ? { k#: 1 } :');
  const { found } = await checked(`export type Shaped<T> = ${chain} T extends "last" ? «1¦2» : never;`);

  expect(found.map(summary)).toEqual(["computed_type_changed Shaped: proven"]);
});

test("an element put in front of a long tuple is one change, however many it moves", async () => {
  const { found, work } = await checked(
    `export declare const all: readonly [«¦{ first: 1 },» ${times(40, "{ id: #; at#: 1 },")}];`,
  );

  expect(found.map(summary)).toEqual(["variable_type_changed all: proven"]);
  expect(work.witnesses).toBe(1);
});

test("a candidate that a proven finding accounts for gets no variations", async () => {
  const variationsWith = (lints) =>
    withDiff(
      versions(`export type Kind = ${times(30, '| { tag: "k#"; id: 1 }')} «¦| { tag: "added" }»; export declare function kindOf(): Kind;
        export declare function make<K extends Kind["tag"]>(tag: K): Extract<Kind, { tag: K }>;`),
      async (diff) => {
        const log = emptyProofLog();
        await findChanges(diff, lints, { log });
        return log.variations - log.witnesses;
      },
    );

  expect(await variationsWith(defaultLints.filter(({ id }) => id === "return_type_widened"))).toBeGreaterThanOrEqual(
    30,
  );
  expect(await variationsWith(defaultLints)).toBe(0);
});

test("a mapped type that calls itself is not followed into what has not changed", async () => {
  const config = (depth) => `type Loose<T> = T extends object ? { [K in keyof T]?: Loose<T[K]> | T[K] } : T;
    interface Level0 { name: string }
    ${Array.from({ length: depth }, (_, at) => `interface Level${at + 1} { inner: Level${at} }`).join("\n")}
    interface Options { schema: Level${depth}; «port: number;¦» given: Loose<{ schema: Level${depth} }> }
    export declare function start(options: Loose<Options>): void;`;
  const [shallow, deep] = [await checked(config(4)), await checked(config(12))];

  expect(deep.found.map(summary)).toEqual(["member_missing start(options).port: proven"]);
  expect(deep.work).toEqual(shallow.work);
});

test("a member that all the variants of a union share is compared once, and listed for each", async () => {
  const union = (variants) => `interface Meta { id: string; «note?: 1¦» }
    type Common = { ${times(10, "meta#: Meta;")} };
    export declare function parse(): (${times(variants, '| { is: "v#" }')}) & Common;`;
  const [few, many] = [await checked(union(3)), await checked(union(23))];

  expect(many.found.map(({ lint }) => lint)).toEqual(["member_missing"]);
  expect(many.work.places - few.work.places).toBe(20);
  expect(many.found[0].alsoAt.length + many.found[0].alsoAtMore).toBeGreaterThanOrEqual(9);
});

test("the methods that a mapped type has for a list are no places", async () => {
  const { found, work } = await checked(`interface Field { id: 1; «¦label: string» }
    export declare function form<T extends readonly unknown[]>(fields: { [K in keyof T]: Field } & { length: T["length"] }): T;`);

  expect(found.map(summary)).toEqual(["parameter_type_narrowed form(fields): proven"]);
  expect(work.places).toBeLessThan(20);
});

test("the platform's options beside a mapped type are still compared", async () => {
  const options = 'Partial<T> & Omit<AddEventListenerOptions, "once"«¦ | "passive"»>';
  const { found } = await checked(`export declare function watch<T>(from: T, options: ${options}): void;`);

  expect(found.map(summary)).toEqual(["member_missing watch(options).passive: proven"]);
});

test("a builder whose steps each drop a method is not opened for every combination of them", async () => {
  const builder = (steps) => `interface Rule<T> { value: T; «note?: 1¦» }
    type Chain<T, Used extends string = never> = Rule<T> &
      Omit<{ ${times(steps, 'step#(): Chain<[T, #], Used | "step#">;')} }, Used>;
    export declare const start: Chain<string>;`;
  const [few, many] = [await checked(builder(4)), await checked(builder(8))];

  expect(many.found.map(summary)).toEqual(["member_missing start.note: proven"]);
  expect(many.limits.map(({ kind }) => kind)).toContain("recursion");
  expect(many.work.places).toBeLessThan(few.work.places * 5);
});

test("a generic that grows through many methods is opened for a few of them, and the cut is named", async () => {
  const builder = (steps) => `interface Query<T> { ${times(steps, "step#(): Query<[T, #]>;")}
      row(): T extends string ? «1¦null» : T }
    export declare const start: Query<string>;`;
  const [few, many] = [await checked(builder(10)), await checked(builder(40))];

  expect(many.found.map(summary)).toEqual(["return_type_widened start.row(): proven"]);
  expect(many.limits.map(({ kind }) => kind)).toEqual(["recursion"]);
  expect(many.work.places / few.work.places).toBeLessThan(5);
  expect(many.work.pairs / few.work.pairs).toBeLessThan(5);
});

test("an instance with fixed arguments is opened however many came before it", async () => {
  const { found } = await checked(`interface Query<T> { ${times(12, "step#(): Query<[T, #]>;")} link(): Query<URL>;
      row(): «T¦T extends URL ? string : T» }
    export declare const start: Query<string>;`);

  expect(found.map(summary)).toEqual(["return_type_widened start.link().row(): proven"]);
});

test("once a type is known to differ, the instances that it leads to are not held together for its sake", async () => {
  const builder = (steps) => `export interface Row { id: 1; «¦added?: 1» }
    interface Query<T> { ${times(steps, "step#(): Query<T & { at#: 1 }>;")} key: keyof T }
    export interface Table {\n/** @internal */\nraw: [«1¦2», Query<Row>] }`;

  expect((await checked(builder(8))).work.pairs).toBe((await checked(builder(2))).work.pairs);
});
