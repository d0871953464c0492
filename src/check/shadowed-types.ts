import { type DiffOptions, loadPackageDiff } from "../api/diff/package-diff.js";
import { entryPointsOf, hasTypes } from "../api/model/entry-points.js";
import { findChanges } from "../causes/find-changes.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Lint } from "../lint/lint.js";
import { findInstalled } from "../packages/dependencies/find-installed.js";
import { typesTwinOf } from "../packages/package-name.js";
import type { PreparedPackage } from "../packages/prepared-package.js";
import { readPackage } from "../packages/read-package.js";
import type { RegistryAccess } from "../packages/registry/npm-client.js";
import type { Run } from "../packages/run.js";
import type { Finding } from "../prove/finding.js";
import type { Sides } from "./prepare-sides.js";

/** The `@types` package that the baseline's users have, under the package's own name: an installed one, or else a download. */
export async function typesPackageOf(
  { baseline, current }: Sides,
  access: RegistryAccess | undefined,
  run: Run,
): Promise<PreparedPackage | undefined> {
  const name = typesTwinOf(baseline.name);
  let directory = findInstalled(name, baseline.madeFrom) ?? findInstalled(name, current.madeFrom);
  if (!directory && access) {
    const { installDependencies } = await import("../packages/dependencies/install-dependencies.js");
    const root = run.scratch.folder();
    // Its first two numbers follow the package's, and may lag behind them.
    const range = `<=${baseline.version.split(".").slice(0, 2).join(".")}`;
    await installDependencies([{ name, range }], { root, nearby: root, access }, run);
    directory = findInstalled(name, root);
  }
  if (!directory) return undefined;
  const types = readPackage(directory, name);
  // Once a package has its own declarations, what is left under `@types` is a stub that depends on it.
  if (Object.hasOwn(Object(types.manifest.dependencies), baseline.name)) return undefined;
  return {
    ...types,
    label: `${name}@${types.version}`,
    name: baseline.name,
    madeFrom: directory,
    hasStandInScripts: true,
  };
}

/** What breaks for those whose compiler now takes the package's own declarations in place of these. */
export async function findShadowedChanges(
  compiler: Compiler,
  { baseline, current }: Sides,
  lints: readonly Lint[],
  options: DiffOptions & Parameters<typeof findChanges>[2],
): Promise<Finding[]> {
  const diff = loadPackageDiff(compiler, baseline, current, options);
  try {
    const aboutTypes = lints.filter(
      ({ witness, requiredUpdate }) =>
        requiredUpdate === "major" && !("none" in witness) && !("prover" in witness && witness.prover),
    );
    const typed = new Set(
      entryPointsOf(diff.current)
        .filter(hasTypes)
        .map(({ resolved }) => resolved.specifier),
    );
    // The manifest of `@types` is no earlier version of the package's, and a subpath without declarations still finds its own there.
    const found = await findChanges(diff, aboutTypes, options);
    return found.filter(({ entry, location }) => typed.has(entry) && location.file !== "package.json");
  } finally {
    diff.dispose();
  }
}
