import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createAdapter } from "../../src/api/schema/adapter.js";
import { apiSchema } from "../../src/api/schema/schema.js";
import { executeQuery } from "../../src/query/index.js";
import { OPERATORS } from "../../src/query/values/operators.js";
import { comparePackages } from "../support/compare-packages.js";

const { withDiff } = comparePackages();
const page = readFileSync(new URL("../../docs/queries.md", import.meta.url), "utf8").replaceAll("\r", "");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\`$`, "gms"))].map(([, text]) => text);

test("the queries of docs/queries.md give the rows that the page shows", () => {
  const pair = blocks("ts").map((text) => ({ "index.d.ts": text }));
  const results = withDiff(pair, (diff) =>
    blocks("graphql").map((query) => {
      const args = JSON.parse(/^# arguments: (.*)/.exec(query)?.[1] ?? "{}");
      const rows = executeQuery(apiSchema(), createAdapter(diff), query, args);
      return Array.from(rows, (row) => JSON.stringify(row)).join("\n");
    }),
  );

  expect(results).toEqual(blocks("text"));
});

test("the page names every operator, and has an example of every directive", () => {
  const directives = ["filter", "fold", "optional", "output", "recurse", "tag", "transform"];

  expect(Object.keys(OPERATORS).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  expect(directives.filter((name) => !blocks("graphql").join().includes(`@${name}`))).toEqual([]);
});
