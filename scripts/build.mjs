// Builds dist/, unless it was built from these very sources. Runs under plain Node, so `prepare` needs no pnpm.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const stamp = join(dist, ".sources");
const INPUTS = [
  "src",
  "scripts/build.mjs",
  "scripts/bundle.mjs",
  "scripts/code-cache.mjs",
  "scripts/tune-client.mjs",
  "package.json",
  "tsconfig.json",
];

function filesOf(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesOf(`${path}/${name}`));
}

function hashOf(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesOf)) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest("hex");
}

async function build() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
  // Type errors are the job of `pnpm typecheck`. The compiler's output goes to stderr, as stdout may carry a report.
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.json", "--noCheck"], { cwd: root, stdio: ["ignore", 2, 2] });
  await (await import("./bundle.mjs")).bundle(root);
  chmodSync(join(dist, "cli", "main.js"), 0o755);
}

/** Validated and planned here, the built-in lints need no parser at run time. */
function storeLints() {
  const script = 'import { storeLints } from "./dist/lint/store-lints.js"; storeLints();';
  execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root, stdio: ["ignore", 2, 2] });
}

const sources = hashOf(INPUTS);
const isStale = !existsSync(stamp) || readFileSync(stamp, "utf8") !== sources;
if (isStale) {
  rmSync(dist, { recursive: true, force: true });
  await build();
  // Written last, so that an interrupted build counts as stale.
  writeFileSync(stamp, sources);
}

// An edited lint is parsed when it is loaded, so the scripts that import this one need not wait for the store.
const lintsStamp = join(dist, ".lints");
const isImported = !process.argv[1]?.endsWith("build.mjs");
if (!existsSync(lintsStamp) || (!isImported && readFileSync(lintsStamp, "utf8") !== hashOf(["lints"]))) {
  storeLints();
  writeFileSync(lintsStamp, hashOf(["lints"]));
}

if (isStale) await (await import("./code-cache.mjs")).storeCodeCache(root);
