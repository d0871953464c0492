import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { MANIFEST, versions } from "../support/compare-packages.js";
import { reportErrors } from "../support/schemas.js";
import { tempFolder, under } from "../support/temp-folder.js";

const SUM = "export declare function sum(«...terms¦terms»: number[]): void;";
const GEARS = "export declare const enum Gear { «¦Park, »Low, High }";

async function checkWith(text, accepted) {
  const [old, next] = versions({ "package.json": MANIFEST, "index.d.ts": text });
  const accept = accepted.map(([lint, path]) => ({ lint, path, reason: "agreed" }));
  const cwd = tempFolder({ ...under("old", old), ...under("new", { ...next, "semver-witness.json5": { accept } }) });
  const report = await check({ cwd, baseline: "old", current: "new", releaseType: "minor" });
  expect(reportErrors(JSON.parse(JSON.stringify(report)))).toEqual([]);
  expect(JSON.stringify(report)).not.toContain('"merged"');
  return report;
}

test.for([
  ["another lint's", SUM, [["parameter_became_required", "sum(terms)"]]],
  ["one that was spared its proof", GEARS, [["enum_value_changed", "Gear.High"]]],
  [
    "each of them",
    SUM,
    ["parameter_became_required", "parameter_type_narrowed", "rest_parameter_missing"].map((id) => [id, "sum(terms)"]),
  ],
])("an acceptance may name a merged finding: %s", async ([, text, accepted]) => {
  expect(await checkWith(text, accepted)).toMatchObject({
    passed: true,
    warnings: [],
    packages: [{ findings: [], accepted: [{ reason: "agreed" }] }],
  });
});

test("to accept a merged warning is not stale, and does not accept the break", async () => {
  expect(await checkWith(GEARS, [["enum_member_added", "Gear.Park"]])).toMatchObject({
    passed: false,
    warnings: [],
    packages: [{ findings: [{ lint: "enum_value_changed" }], accepted: [] }],
  });
});

test("a lint that found nothing at that path accepts nothing", async () => {
  expect(await checkWith(SUM, [["parameter_missing", "sum(terms)"]])).toMatchObject({
    passed: false,
    warnings: [expect.stringContaining("matches no finding")],
  });
});
