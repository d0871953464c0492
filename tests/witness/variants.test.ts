// The variants of a union: how a witness picks one, and which of the other version's it is held against.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = async (text) => (await findings(versions(`${text} export {};`))).map(summary);

test.for([
  ["readonly Row[] | string", "member_missing read()[].size"],
  ["readonly [Row, number] | Promise<1>", "member_missing read()[0].size"],
  ["(() => Row) | { name: string } | null", "member_missing read()().size"],
  ["Row | Record<string, unknown>", "return_type_widened read()"],
])("a member that is lost inside %s is not hidden by the test that picks it", async ([union, expected]) => {
  const text = (members) => `interface Row { id: 1; ${members} } export declare function read(): ${union};`;

  expect(await found(text("«size: number¦»"))).toEqual([`${expected}: proven`]);
  expect(await found(text("«¦size: number»"))).toEqual([]);
});

test.for([
  "{ file: string; url?: never; «¦size: 1» } | { url: string; file?: never }",
  '{ kind?: "a"; «¦size: 1» } | { kind: "b" }',
  "{ value: string; «¦size: 1» } | { value: number }",
])("a variant that gains a member is not mistaken for its neighbour, in %s", async (union) => {
  expect(await found(`export declare function open(from: ${union}): void;`)).toEqual([
    "required_member_added open(from).size: proven",
  ]);
});

test.for([
  "Passed | Failed | Promise<Passed | Failed>",
  "Passed[] | Failed[]",
  "[Passed, null] | [null, Failed]",
  "Failed | Value",
])("no test picks the variant of `%s` in which a deep member changes", async (union) => {
  const check = (detail) => `interface Passed { score: number; report?: undefined }
    interface Failed { report: { first: { at: { ${detail} } } } }
    export declare function check<Value>(value: Value): ${union};
    export {};`;
  const paths = async (detail) => (await findings(versions(check(detail)))).map(summary);

  expect(await paths("line: number«¦ | null»")).toEqual(["return_type_widened check(): proven"]);
  expect(await paths("line: number«¦; column: number»")).toEqual([]);
});
