import type { Compiler } from "../compiler/compiler.js";
import type { Lint } from "../lint/lint.js";
import { NeedsBuild } from "../packages/build/needs-build.js";
import type { LocatedPackage } from "../packages/located-package.js";
import { type PreparedPackage, preparePackage } from "../packages/prepare-package.js";
import { projectAccess } from "../packages/registry/registry-access.js";
import type { Run } from "../packages/run.js";
import { type Layer, setting } from "./config/layer.js";
import type { ProjectConfig } from "./config/project-config.js";
import { differenceFinder } from "./difference-finder.js";

export type Sides = Record<"baseline" | "current", PreparedPackage>;

export interface Subject {
  current: LocatedPackage;
  layers: readonly Layer[];
  lints: readonly Lint[];
}

export interface Preparer {
  run: Run;
  cwd: string;
  config: ProjectConfig;
  compiler(): Compiler;
}

/** Both versions as their users get them. To ask again builds and downloads nothing again. */
export async function prepareSides(
  baseline: LocatedPackage,
  { current, layers, lints }: Subject,
  { config, cwd, run, compiler }: Preparer,
): Promise<Sides> {
  const preparation = {
    compiler,
    buildOf: (name: string) => setting(config.layersFor(name), "build"),
    access: setting(layers, "installDependencies") === false ? undefined : projectAccess(current, cwd),
    // Two folders are compared with what they have. Where something is downloaded anyway, Node's types may be too.
    assumeNode: [baseline, current].some(({ origin }) => origin === "tarball"),
    findDifference: differenceFinder(lints, layers, compiler),
  };
  // A release has no siblings and needs no compiler, so its downloads can go on meanwhile.
  const early = baseline.origin === "tarball" ? preparePackage(baseline, preparation, run) : undefined;
  const own = preparePackage(current, preparation, run);
  await Promise.allSettled([early, own]);
  const sides = { current: await own, baseline: await preparePackage(baseline, preparation, run) };
  if (Boolean(sides.baseline.hasStandInLayout) !== Boolean(sides.current.hasStandInLayout)) {
    const [unbuilt, other] = sides.current.hasStandInLayout ? [current, sides.baseline] : [baseline, sides.current];
    if (!other.emitted) {
      throw new NeedsBuild("it is not built, and only its own build can tell which files users can import", unbuilt);
    }
  }
  return sides;
}
