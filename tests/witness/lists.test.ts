// Types that extend a list.
import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const found = (text) => findings(versions(`${text} export {};`));

test("one that is read is judged by its elements, and not again in each method", async () => {
  const all = await found(`interface Row { id: 1; «size: number¦» } interface Rows extends Array<Row> { total: number }
    export declare function read(): Rows;`);

  expect(all.map(summary)).toEqual(["member_missing read()[number].size: proven"]);
});

test.for([
  ["Array<{ id: 1; «note?: 1¦» }> {}", "member_missing write(rows)[number].note"],
  ["ReadonlyArray<{ id: 1« | null¦» }> { kind: 1 }", "member_type_narrowed write(rows)[number].id"],
  ["Array<string> { kind: 1« | 2¦» }", "member_type_narrowed write(rows).kind"],
  ["Array<string> { done(row: { id: 1«¦ | null» }): void }", "member_type_widened write(rows).done(row).id"],
  ["Array<string> { kind: 1; «¦total: number» }", "required_member_added write(rows).total"],
  ["«ReadonlyArray¦Array»<string> { kind: 1 }", "required_member_added write(rows).pop"],
])("one that is passed is written as a list: %s", async ([rest, expected]) => {
  const all = await found(`interface Rows extends ${rest} export declare function write(rows: Rows): void;`);

  expect(all.map(summary)).toEqual([`${expected}: proven`]);
  expect(all[0].witness.code.length).toBeLessThan(300);
});
