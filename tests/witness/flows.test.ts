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
