// Runs one check on the built thread, which then stores the code that V8 compiled for it.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";

/** Between them, these pairs take most of the paths that a real release does. */
const PAIRS = [
  "abstract_member_added",
  "accepted_type_narrowed",
  "class_missing",
  "computed_type_changed",
  "field_type_narrowed",
  "member_missing",
  "namespace_missing",
  "overload_missing",
  "parameter_type_narrowed",
  "produced_type_widened",
  "required_member_added",
  "return_type_widened",
  "type_parameter_constraint_tightened",
];

/** One version of a package that has each pair as an entry point. */
function writePackage(root, folder, side) {
  const pairs = PAIRS.filter((pair) => existsSync(join(root, "test-crates", pair, side, "index.d.ts")));
  const exports = Object.fromEntries(pairs.map((pair) => [`./${pair}`, `./${pair}/index.js`]));
  mkdirSync(folder);
  for (const pair of pairs) cpSync(join(root, "test-crates", pair, side), join(folder, pair), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "sample", version: "1.0.0", exports }));
  return folder;
}

/** A check that fails leaves less in the cache, which is only slower. */
export async function storeCodeCache(root) {
  const cwd = mkdtempSync(join(tmpdir(), "semver-witness-build-"));
  try {
    const [baseline, current] = ["old", "new"].map((side) => writePackage(root, join(cwd, side), side));
    const options = { cwd, baseline, current, installDependencies: false, cacheDirectory: cwd };
    const entry = join(root, "dist/check/supervise/worker-entry.cjs");
    const worker = new Worker(entry, { execArgv: [], workerData: { storesCodeCache: true } });
    worker.postMessage({ kind: "start", options, stop: new Int32Array(new SharedArrayBuffer(4)) });
    await new Promise((resolve) => worker.on("error", resolve).on("exit", resolve));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
