import type { Compiler } from "../compiler/compiler.js";
import type { Lint } from "../lint/lint.js";
import { refuseStandIn } from "../packages/build/stand-in.js";
import type { LocatedPackage } from "../packages/located-package.js";
import { type Preparation, type PreparedPackage, preparePackage } from "../packages/prepare-package.js";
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

const keyOf = ({ directory }: LocatedPackage): string => `prepared sides of ${directory}`;

/** Both versions as their users get them. To ask again builds and downloads nothing again. */
export function prepareSides(baseline: LocatedPackage, subject: Subject, preparer: Preparer): Promise<Sides> {
  return preparer.run.once(keyOf(subject.current), () => prepareBoth(baseline, subject, preparer));
}

/** Has `prepareSides` give what another thread has prepared. */
export function adoptSides(current: LocatedPackage, sides: Sides, run: Run): void {
  run.once(keyOf(current), async () => sides);
}

/** A release has no siblings and needs no compiler, so its downloads can go on beside any other work. */
export async function prepareRelease(baseline: LocatedPackage, subject: Subject, preparer: Preparer): Promise<void> {
  if (baseline.origin !== "tarball") return;
  await preparePackage(baseline, preparationFor(baseline, subject, preparer), preparer.run);
}

function preparationFor(
  baseline: LocatedPackage,
  { current, layers, lints }: Subject,
  { config, cwd, compiler }: Preparer,
): Preparation {
  return {
    compiler,
    buildOf: (name: string) => setting(config.layersFor(name), "build"),
    access: setting(layers, "installDependencies") === false ? undefined : projectAccess(current, cwd),
    // Two folders are compared with what they have. Where something is downloaded anyway, Node's types may be too.
    assumeNode: [baseline, current].some(({ origin }) => origin === "tarball"),
    completesInstalled: [baseline, current].some(({ origin }) => origin !== "installed"),
    memberVersions: new Map(
      current.workspace?.members.map(({ manifest }) => [String(manifest.name), String(manifest.version)]),
    ),
    findDifference: differenceFinder(lints, layers, compiler),
  };
}

async function prepareBoth(baseline: LocatedPackage, subject: Subject, preparer: Preparer): Promise<Sides> {
  const [{ current }, { run }] = [subject, preparer];
  const preparation = preparationFor(baseline, subject, preparer);
  const early = prepareRelease(baseline, subject, preparer);
  const own = preparePackage(current, preparation, run);
  await Promise.allSettled([early, own]);
  const sides = { current: await own, baseline: await preparePackage(baseline, preparation, run) };
  refuseStandIn(sides.current, sides.baseline, current);
  refuseStandIn(sides.baseline, sides.current, baseline);
  return sides;
}
