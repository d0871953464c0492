import { expect, test } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { findings } = comparePackages();
const CONTEXT = "export interface Context { warn(text: string): void }";

test.for([
  ["a method", "load(this: Context, id: «string | number¦string»): void"],
  ["a property", "load: (this: Context, id: «string | number¦string») => void"],
])("%s that asks for another `this` than its holder is called with one", async ([, member]) => {
  const found = await findings(versions(`${CONTEXT} export declare const hooks: { ${member} };`));

  expect(found.map(summary)).toEqual(["parameter_type_narrowed hooks.load(id): proven"]);
  expect(found[0].witness.code).toContain("pkg.hooks.load.call(receiver, id);");
});

test("a method whose `this` is its own class is called on an instance", async () => {
  const found = await findings(
    versions("export declare class Box { put(this: Box, id: «string | number¦string»): void }"),
  );

  expect(found.map(summary)).toEqual(["parameter_type_narrowed Box.put(id): proven"]);
  expect(found[0].witness.code).toContain("box.put(id);");
});
