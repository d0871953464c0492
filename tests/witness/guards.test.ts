// A guard that tells a narrower type still narrows as it did where it holds, and rules out less where it fails.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const PETS = "export interface Cat { purr: 1 } export interface Dog { bark: 1 } export interface Eel { swim: 1 }";
const compare = (signature) => findings(versions(`${PETS} export declare function test${signature};`));

test.for([
  "(pet: Cat | Dog | Eel): pet is Cat« | Dog¦»",
  "(value: unknown): value is string« | number¦»",
  '(depth: number, name: string | null): name is «string¦"root"»',
])("the other branch of `%s` is left with more", async (signature) => {
  const found = await compare(signature);

  expect(found.map(summary)).toEqual(["type_guard_lost test(): proven"]);
  expect(found[0].witness.code).toContain("if (!pkg.test(");
});

test.for([
  "(value: unknown): value is «object¦Record<string, unknown>»",
  '(name: string): name is «Lowercase<string>¦"root"»',
  "<T>(value: T | undefined): value is «T¦NonNullable<T>»",
  "(pet: Cat | Dog | Eel): asserts pet is Cat« | Dog¦»",
])("`%s` only tells more", async (signature) => {
  expect(await compare(signature)).toEqual([]);
});

test("a case that the parameter loses too is reported there", async () => {
  expect((await compare("(pet: Cat |« Dog |¦» Eel): pet is Cat« | Dog¦»")).map(summary)).toEqual([
    "parameter_type_narrowed test(pet): proven",
  ]);
});
