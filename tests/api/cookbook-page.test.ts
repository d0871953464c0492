import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createAdapter } from "../../src/api/schema/adapter.js";
import { apiSchema } from "../../src/api/schema/schema.js";
import { planApiQuery } from "../../src/lint/plan-api-query.js";
import { executePrepared } from "../../src/query/index.js";
import { comparePackages, MANIFEST } from "../support/compare-packages.js";

const { withDiff } = comparePackages();
const page = readFileSync(new URL("../../docs/cookbook.md", import.meta.url), "utf8").replaceAll("\r", "");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\`$`, "gms"))].map(([, text]) => text);

function describeRow({ path, ...row }) {
  const outputs = Object.entries(row).filter(([name]) => !/^(specifier$|span_)/.test(name));
  return [path, ...outputs.map(([, value]) => value)].join(": ");
}

test("the queries of docs/cookbook.md give the findings that the page shows", () => {
  const pair = blocks("ts").map((text, side) => ({
    "index.d.ts": text,
    "package.json": { ...MANIFEST, ...JSON.parse(blocks("json")[side]) },
  }));
  const results = withDiff(pair, (diff) =>
    blocks("graphql").map((query) => {
      const rows = executePrepared(apiSchema(), createAdapter(diff), planApiQuery(query).plan, {});
      return Array.from(rows, describeRow).join("\n");
    }),
  );

  expect(results).toHaveLength(page.match(/^### /gm).length);
  expect(results).toEqual(blocks("text"));
});
