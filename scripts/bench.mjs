// `pnpm bench [pairs|ordinary|stress|scaling|harness]... [--runs N] [--only NAME] [--copies 1,10]`. docs/figures.md has the method.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { benchHarness } from "./bench/harness.mjs";
import { benchOrdinary, benchPairs, benchStress } from "./bench/releases.mjs";
import { benchScaling } from "./bench/scaling.mjs";

const PARTS = {
  pairs: benchPairs,
  ordinary: benchOrdinary,
  stress: benchStress,
  scaling: benchScaling,
  harness: benchHarness,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "5" },
    only: { type: "string", default: "" },
    copies: { type: "string", default: "1,10" },
  },
});
const unknown = positionals.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`error: no part "${unknown}"\n  help: choose from ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}\n`);
const scratch = mkdtempSync(join(tmpdir(), "semver-witness-bench-"));
const settings = {
  runs: Number(values.runs),
  only: values.only,
  copies: values.copies.split(",").map(Number),
  scratch,
};
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name](settings);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
