import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compilerVersion } from "../../compiler/tsc-binary.js";
import { toolRoot } from "../../tool-root.js";
import { hashOf } from "../pack/files.js";
import type { Pack } from "../pack/pack.js";
import { readState, writeCache } from "../pack/state-file.js";
import { BUILD_VERSION } from "../pairs/build-side.js";
import type { Pair } from "../pairs/pair.js";
import type { BuiltPair } from "../pairs/workbench.js";
import type { Recordings } from "./recording.js";
import type { Trial } from "./test-pair.js";

/** What earlier runs learned of a pair. A trial's `hash` is that of its lint's text. */
export interface PairCache {
  built: BuiltPair;
  trials: Record<string, { hash: string; trial: Trial }>;
  recordings?: Recordings;
}

interface CacheFile extends PairCache {
  buildKey: string;
  toolKey: string;
}

export function readPairCache(pack: Pack, pair: Pair): PairCache | undefined {
  const file = readState<CacheFile>(pack, fileName(pair));
  if (file?.buildKey !== buildKey(pair)) return undefined;
  const { built, trials, recordings } = file;
  return file.toolKey === toolKey() ? { built, trials, recordings } : { built, trials: {} };
}

export function writePairCache(pack: Pack, pair: Pair, cache: PairCache): void {
  writeCache(pack, fileName(pair), { buildKey: buildKey(pair), toolKey: toolKey(), ...cache } satisfies CacheFile);
}

const fileName = (pair: Pair): string => `cache/${pair.name}`;
const buildKey = (pair: Pair): string => hashOf([BUILD_VERSION, compilerVersion(), pair.hash]);

let runningTool: string | undefined;

/** In a checkout the version stands still while the code changes, so the build's stamp of its sources counts too. */
export function toolKey(): string {
  const files = [join(toolRoot(), "package.json"), join(toolRoot(), "dist", ".sources")];
  runningTool ??= hashOf(files.filter((file) => existsSync(file)).map((file) => readFileSync(file, "utf8")));
  return runningTool;
}
