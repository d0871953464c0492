// Each of a builder's many methods gives another instance of it, with as many methods again.
import { expect, test, vi } from "vitest";
import { comparePackages, summary, versions } from "../support/compare-packages.js";

const { withDiff, findings } = comparePackages();

function builder(count, last) {
  const steps = Array.from({ length: count }, (_, index) => `step${index}: string;`);
  return versions(`interface Steps { ${steps.join(" ")} last: ${last} }
    type Chain<Done extends unknown[], Mode> = { run(): Done } & Methods<Done, Mode>;
    type Methods<Done extends unknown[], Mode> = {
      [Name in keyof Steps]: (given: Steps[Name]) => Chain<[...Done, Mode extends "quiet" ? null : Name], Mode>;
    };
    export declare function start<Mode>(mode: Mode): Chain<[], Mode>;
    export {};`);
}

function membersReadIn(diff) {
  const { types } = diff.baseline.version;
  const asked = vi.spyOn(types, "askStructureOf");
  expect(diff.comparison.places.baseline).not.toEqual([]);
  const read = [...new Set(asked.mock.calls.flat())];
  return read.reduce((sum, type) => sum + types.structureOf(type).properties.length, 0);
}

test("twice the methods have about twice the members read, and not four times", () => {
  const [small, large] = [100, 200].map((count) => withDiff(builder(count, "«1¦1 | 2»"), membersReadIn));

  expect(large / small).toBeLessThan(2.5);
});

test("a break in the last of them is proven", async () => {
  expect((await findings(builder(100, "«1 | 2¦1»"))).map(summary)).toEqual([
    "parameter_type_narrowed start().last(given): proven",
  ]);
});
