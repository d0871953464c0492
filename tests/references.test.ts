import { expect, test } from "vitest";
import { packAt } from "../src/harness/pack/pack.js";
import { staleReferences } from "../src/harness/reference/stale-references.js";
import { toolRoot } from "../src/tool-root.js";

test("the generated references are up to date", async () => {
  const stale = await staleReferences(packAt(toolRoot()));
  expect([...stale.keys()], "run `pnpm generate`, and commit the result").toEqual([]);
});
