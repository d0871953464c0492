// Runs the bundle of worker.ts with the code that V8 compiled for it during the build.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";
import { tuneEngine } from "./tune-engine.js";

const filename = fileURLToPath(new URL("worker.cjs", import.meta.url));
const cacheFile = `${filename}.cache`;

/** Where it is missing, or was made by another version of V8, the script is compiled as usual. */
function cachedData(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const source = `(function (require, __filename) {${readFileSync(filename, "utf8")}\n})`;
const script = new Script(source, { filename, cachedData: cachedData() });
// By then the script also holds the functions that were compiled when they were first called.
if (workerData?.storesCodeCache) process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
script.runInThisContext()(createRequire(filename), filename);

// A flag holds for the whole process, and V8 takes no cached code once one has changed.
if (workerData?.ownsProcess) tuneEngine();
