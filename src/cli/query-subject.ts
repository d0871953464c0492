import { resolve } from "node:path";
import { locateBaseline } from "../check/locate-baseline.js";
import { locateCurrent } from "../check/locate-current.js";
import type { Pack } from "../harness/pack/pack.js";
import { assertPairExists, readPair, type Side } from "../harness/pairs/pair.js";
import type { Workbench } from "../harness/pairs/workbench.js";
import type { PackageOnDisk } from "../packages/package-on-disk.js";
import { parseSource } from "../packages/package-source.js";
import { preparePackage } from "../packages/prepare-package.js";
import { projectAccess } from "../packages/registry/registry-access.js";
import { openRun } from "../packages/run.js";
import type { Scratch } from "../packages/scratch.js";
import { UserError } from "../user-error.js";
import { cacheDirectory } from "./cache-directory.js";

export interface SubjectFlags {
  pair?: string;
  package?: string;
  baseline?: string;
  current?: string;
}

/** The two versions that `query` runs on: a pair as the tests build it, or sources as `check` prepares them. */
export async function querySubject(
  flags: SubjectFlags,
  { pack, bench, scratch }: { pack: Pack; bench: Workbench; scratch: Scratch },
): Promise<Record<Side, PackageOnDisk>> {
  if (flags.pair) {
    assertPairExists(pack, flags.pair);
    const pair = readPair(pack, flags.pair);
    return bench.install(pair, bench.build(pair));
  }
  const cwd = process.cwd();
  const run = openRun({ scratch, cacheDirectory: resolve(cacheDirectory()), signal: undefined, progress(): void {} });
  const current = await locateCurrent(flags.package ?? flags.current, cwd, run);
  const baseline = flags.baseline
    ? await locateBaseline(parseSource(flags.baseline, cwd), current, { cwd, isOneOfMany: false }, run)
    : current;
  if ("none" in baseline) throw new UserError(`there is no baseline: ${baseline.none}`, { help: "name another" });
  const assumeNode = [baseline, current].some(({ origin }) => origin === "tarball");
  const preparation = {
    buildOf: (): undefined => undefined,
    access: projectAccess(current, cwd),
    assumeNode,
    compiler: bench.compiler,
  };
  return {
    old: await preparePackage(baseline, preparation, run),
    new: await preparePackage(current, preparation, run),
  };
}
