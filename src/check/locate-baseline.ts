import { findRelease, locatePackage, locateRelease, type Surroundings } from "../packages/locate-package.js";
import type { LocatedPackage } from "../packages/located-package.js";
import type { PackageSource } from "../packages/package-source.js";
import { publishedName } from "../packages/published-manifest.js";
import { manifestOrEmpty, readManifest } from "../packages/read-manifest.js";
import { readPackage } from "../packages/read-package.js";
import { releaseAccess } from "../packages/registry/registry-access.js";
import type { Run } from "../packages/run.js";
import { locateMember } from "../packages/workspace/locate-member.js";
import { UserError } from "../user-error.js";
import type { Baseline } from "./default-baseline.js";

export type { Baseline };

/** With `isOneOfMany`, the source is that of a whole workspace, and may be older than this package. */
export async function locateBaseline(
  source: PackageSource | undefined,
  current: LocatedPackage,
  { cwd, isOneOfMany, mayBeNew = false }: { cwd: string; isOneOfMany: boolean; mayBeNew?: boolean },
  run: Run,
): Promise<Baseline> {
  const manifest = readManifest(current.directory, current.label);
  const lacking = ["name", "version"].find((field) => !(field in manifest));
  if (lacking) await (await import("./refuse-holder.js")).refuseHolder(current, `package.json has no ${lacking}`);
  const own = readPackage(current.directory, current.label);
  const { name, version } = own;
  const folder = current.origin === "installed" ? cwd : current.nearby;
  const subject = { current, name: publishedName(own, current), version, mayBeNew };
  const around: Surroundings = { folder, name: subject.name, access: releaseAccess(current, cwd) };

  if (!source) return (await import("./default-baseline.js")).defaultBaseline(subject, around, run);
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
    if (tagged) return locateRelease(tagged, around, run);
    return (await import("./default-baseline.js")).notInRegistry(subject, run);
  }

  // A ref is looked at from the workspace's root, as a member may have moved since.
  const root = source.kind === "git" && current.workspace && locateMember(current, current.workspace.root).nearby;
  const baseline = await locatePackage(source, root ? { ...around, folder: root } : around, run);
  const isRoot = baseline.workspace?.root === baseline.directory && baseline.workspace.members.length > 0;
  if (!isRoot && !isOneOfMany && !root) return baseline;

  // A private root often has the name of its main member.
  const members = baseline.workspace?.members ?? [];
  const member = members.find(({ manifest }) => manifest.name === name);
  if (member) return locateMember(baseline, member.directory);
  if (manifestOrEmpty(baseline.directory).name === name) return baseline;
  // The member that cannot be read may be this one.
  for (const { directory, manifest } of members) {
    if (!manifest.name) readManifest(directory, locateMember(baseline, directory).label);
  }
  if (source.kind === "git" || isRoot) return { none: `${baseline.label} has no package of this name` };
  throw new UserError("the baseline is one package, and the workspace has several", {
    place: { file: baseline.label },
    help: "choose one with --package NAME, or give the root of the older workspace",
  });
}
