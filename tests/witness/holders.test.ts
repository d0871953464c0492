// Assignability lets the loss of an optional member pass, so an internal type needs a place wherever it is held.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const ALIASES = `export type Soon<T> = T | Promise<T>;
  export type Outcome<T> = { ok: true; value: T } | { ok: false };
  export type Loose<T> = { [K in keyof T]?: Loose<T[K]> };`;
const found = async (members, signature, aliases = ALIASES) => {
  const text = `${aliases} interface Row { id: 1; ${members} } export declare function run${signature}; export {};`;
  return (await findings(versions(text))).map(summary);
};

test.for([
  ["(row: Soon<Row>): void", "run(row).note"],
  ["(): Outcome<Row>", "run().value.note"],
  ["(row: Loose<Row>): void", "run(row).note"],
  ["(entry: [name: string, row?: Row]): void", "run(entry)[1].note"],
  ["(entry: [string, ...Row[]]): void", "run(entry)[1].note"],
  ["(): Row[] & { total: number }", "run()[].note"],
  ["(): string[] & Row", "run().note"],
])("a lost optional member is found, and a new one is no break, in %s", async ([signature, path]) => {
  expect(await found("«note?: string¦»", signature)).toEqual([`member_missing ${path}: proven`]);
  expect(await found("«¦note?: string»", signature)).toEqual([]);
});

test.for(["Promise<Row>", "() => Row", "Set<Row>"])(
  "the nearest way to a type, a %s, lets any member pass, and does not hide one that does not",
  async (near) => {
    const signature = `(near: ${near}, far: { inner: { row: Row } }): void`;

    expect(await found("«note?: string¦»", signature)).toEqual(["member_missing run(far).inner.row.note: proven"]);
    expect(await found("«¦size: number»", signature)).toHaveLength(1);
  },
);

test.for([
  ["produced_type_widened Soon", "export type Soon<T> = T | Promise<T> «¦| null»;"],
  ["member_missing Soon.late", "export type Soon<T> = { ok: true; value: T; «late: 1¦» } | { ok: false };"],
])("an alias that is seen through is still judged once, under its own name: %s", async ([finding, alias]) => {
  expect(await found("", "(): Soon<Row>", alias)).toEqual([`${finding}: proven`]);
});

test("a list with members of its own that users hand over is judged as a whole", async () => {
  expect(await found("«¦total: number»", "(rows: string[] & Row): void")).toEqual([
    "parameter_type_narrowed run(rows): proven",
  ]);
});

test.for([
  ["an overload", "(near: Row): void; export declare function run(near: object): void;"],
  ["a new overload", "(near: Row): void; «¦export declare function run(near: any): void;»"],
  ["another variant", "(near: Row | Record<string, unknown>): void;"],
  ["an overload further out", "(near: Box): void; export declare function run(near: unknown): void;"],
])("what %s takes in its place does not hide a break on another way to the type", async ([, near]) => {
  const signatures = `${near} interface Box { row: Row | { other: 1 } }
    export declare function send(far: { inner: Box }): void`;

  expect(await found("«note?: string¦»", signatures)).toEqual(["member_missing send(far).inner.row.note: proven"]);
  expect(await found("«¦size: number»", signatures)).toEqual([
    "required_member_added send(far).inner.row.size: proven",
  ]);
});

test.for([
  ["declare global { var row: Row }", "row.note"],
  ["declare global { type Line = Row }", "Line.note"],
  ["declare global { interface Window extends Row {} }", "Window.note"],
  ["declare global { namespace app { const row: Row } }", "app.row.note"],
  ['export declare class Page {} declare module "./index.js" { interface Page extends Row {} }', "Page.note"],
])("a member of an internal type is missed from a global or an augmentation: %s", async ([text, path]) => {
  expect(await found("«note: string¦»", "(): void", text)).toEqual([`member_missing ${path}: proven`]);
});

test("a lost option shows inside a generic of the package that users write", async () => {
  const box = "export interface Box<T> { value: T }";

  expect(await found("«note?: string¦»", "(box: Box<Row>): void", box)).toEqual([
    "member_missing run(box)<0>.note: proven",
  ]);
  expect(await found("«¦note?: string»", "(box: Box<Row>): void", box)).toEqual([]);
});

test("a literal in one of several lists of arguments keeps its type", async () => {
  expect(await found("«¦size: number»", "(...args: [mode: 1] | [mode: 2, row: Row]): void")).toEqual([
    "required_member_added run(args)[1].size: proven",
  ]);
});

test("a callback in a union of functions with other parameters is judged as a whole, and the message names the member", async () => {
  const text = `interface Row { id: 1; «note: string¦» } export {};
    export declare function run(job: ((row: Row, at: 1) => void) | ((row: Row, done: () => void) => void)): void;`;
  const [finding, ...others] = await findings(versions(text));

  expect([summary(finding), others]).toEqual(["implemented_signature_changed run(job): proven", []]);
  expect(finding.message).toContain("with no note: string");
});

test("the last option of a base is missed, though an empty type takes any literal", async () => {
  const text = `export interface Base { «retry?: 1¦» } export interface Options extends Base { id: 1 }
    export declare function run(options: Options): void;`;

  expect((await findings(versions(text))).map(summary)).toEqual(["member_missing Base.retry: proven"]);
});
