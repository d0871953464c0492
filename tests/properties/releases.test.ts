import fc from "fast-check";
import { expect, test } from "vitest";
import { comparePackages, defaultLints, isDenied, summary } from "../support/compare-packages.js";
import { broken, randomApi, randomBreak, randomStyle, writeApi } from "./random-api.js";

const compared = comparePackages();
// Whether a type has a name of its own is a matter of style here, and matters to users who emit declarations.
const lints = defaultLints.filter(({ id }) => id !== "result_type_unnameable");
const findings = (pair, options) => compared.findings(pair, { lints, ...options });

// API_RUNS=500 API_SEED=7 searches further. A run compiles, so a failure is shown as found, without shrinking.
const SETTINGS = {
  seed: Number(process.env.API_SEED ?? 20_252),
  numRuns: Number(process.env.API_RUNS ?? 12),
  endOnFailure: true,
};

test("writing an API in another way gives no finding", async () => {
  await fc.assert(
    fc.asyncProperty(randomApi, randomStyle, randomStyle, async (api, before, after) => {
      const pair = [writeApi(api, before), writeApi(api, after)];

      expect((await findings(pair)).map(summary), JSON.stringify(pair)).toEqual([]);
    }),
    SETTINGS,
  );
});

test("a break is denied at the part that has it, with skipping on and off alike", async () => {
  // Most is skipped where the style stays the same.
  const restyling = fc.option(randomStyle, { freq: 2 });
  await fc.assert(
    fc.asyncProperty(randomApi, randomBreak, randomStyle, restyling, async (api, change, style, other) => {
      const { versions, name } = broken(api, change);
      const pair = [writeApi(versions[0], style), writeApi(versions[1], other ?? style)];
      const [found, files] = [await findings(pair), JSON.stringify(pair)];

      expect(found.filter(isDenied).length, files).toBeGreaterThan(0);
      expect(found.filter(({ path }) => !path.includes(name)).map(summary), files).toEqual([]);
      expect(await findings(pair, { skipUnchanged: false }), files).toEqual(found);
    }),
    SETTINGS,
  );
});
