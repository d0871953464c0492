import { describe, expect, test } from "vitest";
import { createAdapter } from "../../src/api/schema/adapter.js";
import { apiSchema } from "../../src/api/schema/schema.js";
import { executePrepared, prepareQuery } from "../../src/query/index.js";
import { allLints, comparePackages, versions } from "../support/compare-packages.js";

const { withDiff } = comparePackages();
const times = (count, text) => Array.from({ length: count }, (_, index) => text.replaceAll("#", index)).join("\n");

/** Each unit has something kept, changed, removed and added, so that the changes grow with the package. */
const GROWING = {
  exports: (count) =>
    times(
      count,
      `export declare function kept#(a: string): void;
      export declare function «gone¦added»#(): void;
      export declare function call#<T«¦ extends object»>(a: «T | 1¦T», back: (b: «1¦2») => void): a is «T¦never»;
      export declare class Class# extends Error { run(«¦a: 1»): void; «gone: 1;¦» }
      export interface Options# { a«?¦»: 1; [key: string]: «unknown¦number» }
      export type Alias# = «1 | 2¦1»;
      export declare const constant#: «1¦2»;
      export declare enum Enum# { A, «B¦C» }`,
    ),
  members: (count) => {
    const members = times(count, "kept#: 1; «gone¦added»#: 1; «¦readonly »field#«?¦»: «1¦2»; run#(a: «1¦2»): «1¦2»;");
    return `export interface Options { ${members} }
      export declare class Client { ${members} }
      export declare enum Enum { ${times(count, "Kept#, «Gone¦Added»#,")} }
      export declare namespace tools { ${times(count, "function «gone¦added»#(): void;")} }`;
  },
};

/** How many vertices the adapter hands to the engine. */
function visits(diff, query, args, options) {
  const adapter = createAdapter(diff);
  let count = 0;
  function* counted(vertices) {
    for (const vertex of vertices) {
      count++;
      yield vertex;
    }
  }
  function* resolveNeighbors(...call) {
    for (const [context, vertices] of adapter.resolveNeighbors(...call)) yield [context, counted(vertices)];
  }
  Array.from(executePrepared(apiSchema(), { ...adapter, resolveNeighbors }, query, args, options));
  return count;
}

describe.for([
  ["exports", true],
  ["exports", false],
  ["members", true],
  ["members", false],
])("ten times the %s, with skipping %s", ([what, skipUnchanged]) => {
  test("cost each lint at most twelve times the vertices", () => {
    const costs = (diff) =>
      allLints.map((lint) => lint.queries.reduce((sum, query) => sum + visits(diff, query.plan, query.arguments), 0));
    const [small, large] = [2, 20].map((count) => withDiff(versions(GROWING[what](count)), costs, { skipUnchanged }));
    const growing = (factor) => allLints.filter((_, at) => large[at] > factor * small[at]).map(({ id }) => id);

    expect(growing(12)).toEqual([]);
    expect(growing(3).length).toBeGreaterThan(allLints.length / 3);
  });
});

test.for(["key", "path", "name"])("a join by %s is linear through the index, and quadratic without", (property) => {
  const query = prepareQuery(
    apiSchema(),
    `{ PackageDiff {
      baseline { entry_point { key @tag(name: "entry")  item { ${property} @output @tag(name: "wanted") } } }
      current { entry_point {
        key @filter(op: "=", value: ["%entry"])
        item @fold @transform(op: "count") @filter(op: "=", value: ["$zero"]) {
          ${property} @filter(op: "=", value: ["%wanted"])
        }
      } }
    } }`,
  );
  const costs = (diff) => [true, false].map((hints) => visits(diff, query, { zero: 0 }, { hints }));
  const [small, large] = [2, 20].map((count) => withDiff(versions(GROWING.exports(count)), costs));

  expect(large[0] / small[0]).toBeLessThanOrEqual(12);
  expect(large[1] / small[1]).toBeGreaterThan(50);
});
