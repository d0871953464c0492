import { expect, test } from "vitest";
import { comparePackages, MANIFEST, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const dependency = (name, text) => ({
  [`node_modules/${name}/package.json`]: { name, version: "1.0.0", type: "module", types: "index.d.ts" },
  [`node_modules/${name}/index.d.ts`]: text,
});

test("two types of one name are told apart by the members that differ", async () => {
  const [finding] = await findings(
    versions({
      "package.json": { ...MANIFEST, dependencies: { a: "1", b: "1" } },
      "index.d.ts": `import "a"; import "b"; export declare function use(chart?: import("«a¦b»").Chart): void;`,
      ...dependency("a", "export interface Chart { title: string; size: number | null }"),
      ...dependency("b", "export interface Chart { title: string; size: number }"),
    }),
  );

  expect(finding.message).toContain("`Chart { size: number | null }`, and now takes `Chart { size: number }`");
});

test("two long types are cut so that their difference shows", async () => {
  const start = Array.from({ length: 5 }, (_, index) => `"a rather long element ${index}"`).join(", ");
  const [finding] = await findings(versions(`export declare function get(): [${start}, «"old"¦"new"»];`));

  expect(finding.message).toMatch(/….*"old"\]`.*….*"new"\]`/);
});

test("two types that the compiler abridges are told apart by a part, and not by how many it left out", async () => {
  const keys = (from) => Array.from({ length: 40 }, (_, index) => `"a long key ${from + index}"`).join(", ");
  const [finding] = await findings(
    versions(`export declare const get: () => Set<[${keys(0)}, «¦"added",» ${keys(40)}]>;`),
  );

  expect(finding.message).toMatch(/with no "added".*with "added"/);
});
