// Which way a generic passes the values of its argument decides whether a change to that argument is a break.
import { expect, test } from "vitest";
import { comparePackages, isDenied, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const denied = async (text) => (await findings(versions(text))).filter(isDenied).map(summary);

const GAINS = "export interface Tick { at: 1; «¦by: 2» }";
const [RELAXES, TIGHTENS] = ["«at¦at?»", "«at?¦at»"].map((name) => `export interface Tick { ${name}: 1 }`);

test.for([
  [
    "that come back to each other",
    `export interface Feed<T> { last: T; pipe<R>(step: Step<T, R>): Feed<R> }
    export interface Step<T, R> { (source: Feed<T>): Feed<R> }`,
  ],
  [
    "with a method whose type parameter has the same name",
    "export interface Feed<T> { last: T; log<T>(note: T): void }",
  ],
  [
    "that passes it to one that has no use for it",
    "interface Tag<T> {} export interface Feed<T> { last: T; by(tag: Tag<T>): 1 }",
  ],
])("a type is only read through generics %s", async ([, generics]) => {
  const feed = `${generics} export declare const feed: Feed<Tick>;`;

  expect(await denied(`${GAINS} ${feed}`)).toEqual([]);
  expect(await denied(`${RELAXES} ${feed}`)).toEqual(["member_became_optional Tick.at: proven"]);
});

test("a circle of generics passes on what any of them accepts", async () => {
  const generics = `export interface Feed<T> { last: T; control: Control<T> }
    export interface Control<T> { feed: Feed<T>; sink: Sink<T> }
    export interface Sink<T> { control: Control<T>; push(value: T): void }`;

  expect(await denied(`${GAINS} ${generics} export declare const feed: Feed<Tick>;`)).toEqual([
    "required_member_added Tick.by: proven",
  ]);
});

test.for(["WritableStream<Tick>", "TransformStream<Tick, string>", "Generator<string, void, Tick>"])(
  "users pass values to a %s",
  async (type) => {
    const open = `export declare function open(): ${type};`;

    expect(await denied(`${RELAXES} ${open}`)).toEqual([]);
    expect(await denied(`${TIGHTENS} ${open}`)).toEqual(["member_became_required Tick.at: proven"]);
  },
);

test("a method is handed what `ThisType` names", async () => {
  const define = "export declare function define(options: { run(): void } & ThisType<Tick>): void;";

  expect(await denied(`${GAINS} ${define}`)).toEqual([]);
  expect(await denied(`${RELAXES} ${define}`)).toEqual(["member_became_optional Tick.at: proven"]);
});

const SUBJECT = "export declare class Subject<T> { next(value: T): void; listen(to: (value: T) => void): void }";
const SINK = "export interface Sink<T> { write(value: T): Promise<void> }";
const BAG = "export interface Bag<T> { first: T; has(value: T): boolean }";

test.for([
  ["", "WritableStream<#>"],
  [SINK, "Sink<#>"],
  [SUBJECT, "Subject<#>"],
  ["export interface Cache<T> { get(key: string): T; set(key: string, value: T): void }", "Cache<#>"],
  [`${SUBJECT} export declare class Replay<T> extends Subject<T> {}`, "Promise<Replay<#> | undefined>"],
])("methods are bivariant, and yet a result that takes less is a break: %s %s", async ([generic, type]) => {
  const open = (argument) => `${generic} export declare function open(): ${type.replace("#", argument)};`;

  expect(await denied(open("«string | number¦string»"))).toEqual(["return_type_widened open(): proven"]);
});

test("a result that takes more, or that is only asked about a value, is no break", async () => {
  expect(await denied(`${SINK} export declare function open(): Sink<«string¦string | number»>;`)).toEqual([]);
  expect(await denied(`${BAG} export declare function open(): Bag<«string | number¦string»>;`)).toEqual([]);
});

test("a sink that users write breaks when it is sent more, unless that is growth", async () => {
  const pipe = (argument) => `${SINK} export declare function pipe(to: Sink<${argument}>): void;`;

  expect(await denied(pipe("«string¦string | null»"))).toEqual(["parameter_type_narrowed pipe(to): proven"]);
  expect(await denied(pipe("«string | null¦string»"))).toEqual([]);
  expect(await denied(pipe('"up" | "down"«¦ | "left"»'))).toEqual([]);
});

test("users write an internal type for a generic that has a method to take it, and for no other", async () => {
  const feed = (generic, name) =>
    `interface Tick { at: 1; «¦by: 2» } ${generic} export declare const feed: ${name}<Tick>; export {};`;

  expect(await denied(feed(SUBJECT, "Subject"))).toEqual(["required_member_added feed<0>.by: proven"]);
  expect(await denied(feed(BAG, "Bag"))).toEqual([]);
});

test("users read an internal type in a generic that they implement, and not in one that they are given", async () => {
  const cell = `interface Tick { «at: 1;¦» by: 2 } export interface Cell<T> { get(): T; set(value: T): void }
    export declare function keep(cell: Cell<Tick>): void; export {};`;

  expect(await denied(cell)).toEqual(["member_missing keep(cell)<0>.at: proven"]);
  expect(await denied(`${cell} export declare function cell<T>(value: T): Cell<T>;`)).toEqual([]);
});

test.for(["{ name: string }", "Record<string, () => number>", "M"])(
  "the methods of a %s read the internal type of its `ThisType`",
  async (methods) => {
    const define = (members) => `interface Context { ${members} }
      export declare function define<M>(methods: ${methods} & ThisType<Context & M>): void; export {};`;

    expect(await denied(define("«log(): void;¦» id: 1"))).toEqual(["member_missing define(methods)(this).log: proven"]);
    expect(await denied(define("«¦log(): void;» id: 1"))).toEqual([]);
  },
);
