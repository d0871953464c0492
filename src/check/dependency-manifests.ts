import { join } from "node:path";
import minVersion from "semver/ranges/min-version.js";
import validRange from "semver/ranges/valid.js";
import { PackageCode } from "../api/runtime/package-code.js";
import { registrySpec } from "../packages/dependencies/declared-ranges.js";
import type { PreparedPackage } from "../packages/prepared-package.js";
import type { RegistryAccess } from "../packages/registry/npm-client.js";
import type { Run } from "../packages/run.js";
import type { Sides } from "./prepare-sides.js";

/**
 * A dependency's new major version may be an ES module, or have closed a subpath, which its manifest tells. So where a
 * version lacks a dependency that is new or has moved to another major version, that manifest is downloaded.
 */
export async function withDependencyManifests(sides: Sides, access: RegistryAccess, run: Run): Promise<Sides> {
  const [before, after] = [new PackageCode(sides.baseline), new PackageCode(sides.current)];
  const moved = Object.keys(Object(sides.current.manifest.dependencies)).filter(
    (name) => lineOf(before.ranges.get(name)) !== lineOf(after.ranges.get(name)),
  );
  const provide = async (pkg: PreparedPackage, code: PackageCode): Promise<PreparedPackage> => {
    const wanted = moved.flatMap((name) => {
      const spec = code.ranges.has(name) && !code.dependency(name) && registrySpec(name, code.ranges.get(name) ?? "");
      return spec ? { name, spec } : [];
    });
    if (wanted.length === 0 || pkg.hasStandInScripts) return pkg;
    const { downloadTarballs } = await import("../packages/registry/download-tarballs.js");
    const { extractTarball } = await import("../packages/extract-tarball.js");
    const tarballs = await downloadTarballs(
      wanted.map(({ spec }) => spec),
      access,
      run,
    );
    const downloads = run.scratch.folder();
    for (const [index, { name, spec }] of wanted.entries()) {
      const [tarball, into] = [tarballs[index], join(downloads, "node_modules", name)];
      if (tarball) extractTarball(tarball, { label: spec, into, keep: (file) => /(^|\/)package\.json$/.test(file) });
    }
    return { ...pkg, downloads };
  };
  return { baseline: await provide(sides.baseline, before), current: await provide(sides.current, after) };
}

/** What a caret keeps fixed: `2` for `^2.1.0`, and `0.4` for `~0.4.2`. */
function lineOf(range: string | undefined): string | undefined {
  const lowest = range !== undefined && validRange(range) ? minVersion(range) : null;
  return lowest ? (lowest.major > 0 ? `${lowest.major}` : `0.${lowest.minor}`) : range;
}
