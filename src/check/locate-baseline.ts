import { findRelease, locatePackage, locateRelease, type Surroundings } from "../packages/locate-package.js";
import type { LocatedPackage } from "../packages/located-package.js";
import type { PackageSource } from "../packages/package-source.js";
import { publishedName } from "../packages/published-manifest.js";
import { manifestOrEmpty } from "../packages/read-manifest.js";
import { readPackage } from "../packages/read-package.js";
import { releaseAccess } from "../packages/registry/registry-access.js";
import type { Run } from "../packages/run.js";
import { locateMember } from "../packages/workspace/locate-member.js";
import { UserError } from "../user-error.js";

/** `none` says why a package has nothing to be compared with. */
export type Baseline = LocatedPackage | { none: string };

const MAY_BE_PRIVATE = "a private package looks the same to npm without its token";

/** With `isOneOfMany`, the source is that of a whole workspace, and may be older than this package. */
export async function locateBaseline(
  source: PackageSource | undefined,
  current: LocatedPackage,
  { cwd, isOneOfMany }: { cwd: string; isOneOfMany: boolean },
  run: Run,
): Promise<Baseline> {
  const own = readPackage(current.directory, current.label);
  const { name, version } = own;
  const folder = current.origin === "installed" ? cwd : current.nearby;
  const around: Surroundings = { folder, name: publishedName(own, current), access: releaseAccess(current, cwd) };

  if (!source) {
    const { lastRelease } = await import("../packages/registry/last-release.js");
    const release = await lastRelease(publishedName(own, current), version, around.access, run);
    return release
      ? locateRelease(release, around, run)
      : { none: `the registry has no release of it (${MAY_BE_PRIVATE})` };
  }
  if (isOneOfMany && (source.kind === "tarball" || (source.kind === "registry" && source.name))) {
    throw new UserError("the baseline is one package, and the workspace has several", {
      help: "choose one with --package NAME, or use a git ref, a folder or npm:TAG",
    });
  }
  if (
    isOneOfMany &&
    source.kind === "registry" &&
    !(await findRelease({ ...source, wanted: ">=0.0.0" }, around, run))
  ) {
    const tagged = await findRelease(source, around, run);
    return tagged
      ? locateRelease(tagged, around, run)
      : { none: `the registry has no release of it (${MAY_BE_PRIVATE})` };
  }

  // A ref is looked at from the workspace's root, as a member may have moved since.
  const root = source.kind === "git" && current.workspace && locateMember(current, current.workspace.root).nearby;
  const baseline = await locatePackage(source, root ? { ...around, folder: root } : around, run);
  const isRoot = baseline.workspace?.root === baseline.directory && baseline.workspace.members.length > 0;
  if ((!isRoot && !isOneOfMany && !root) || manifestOrEmpty(baseline.directory).name === name) return baseline;

  const members = baseline.workspace?.members ?? [];
  const member = members.find(({ manifest }) => manifest.name === name);
  if (member) return locateMember(baseline, member.directory);
  // The member that cannot be read may be this one.
  for (const { directory, manifest } of members) {
    if (!manifest.name && manifest.private !== true) readPackage(directory, locateMember(baseline, directory).label);
  }
  if (source.kind === "git" || isRoot) return { none: `${baseline.label} has no package of this name` };
  throw new UserError("the baseline is one package, and the workspace has several", {
    place: { file: baseline.label },
    help: "choose one with --package NAME, or give the root of the older workspace",
  });
}
