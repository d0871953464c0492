import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { UserError } from "../user-error.js";
import { linkInstalled } from "./build/link-installed.js";
import type { LocatedPackage } from "./located-package.js";
import type { PackageSource } from "./package-source.js";
import { ancestors, isInNodeModules, isWithin, realPath, relativePath } from "./paths.js";
import { readManifest } from "./read-manifest.js";
import type { Release } from "./registry/find-releases.js";
import type { RegistryAccess } from "./registry/npm-client.js";
import type { Run } from "./run.js";
import { findWorkspace } from "./workspace/find-workspace.js";

/** What a source leaves unsaid is taken from the user's project. */
export interface Surroundings {
  /** The folder that a git ref is looked at from. */
  folder: string;
  /** The package under check. */
  name: string | undefined;
  access: RegistryAccess;
}

/** Gets a source's files onto the disk. For a workspace, the result is its root. */
export async function locatePackage(source: PackageSource, around: Surroundings, run: Run): Promise<LocatedPackage> {
  switch (source.kind) {
    case "folder":
      return run.once(`folder ${source.path}`, () => locateFolder(source.path, source.label));
    case "tarball":
      return unpack(source.path, source.label, around, run);
    case "git":
      return run.once(`ref ${source.ref} from ${around.folder}`, () => locateRef(source, around.folder, run));
    case "registry": {
      const release = await findRelease(source, around, run);
      if (release) return locateRelease(release, around, run);
      throw new UserError(`the registry has no release for ${source.name ?? around.name}@${source.wanted}`, {
        help: "check the name and the version with `npm view`; a private package also needs a token in .npmrc",
      });
    }
  }
}

export async function findRelease(
  { name, wanted }: Extract<PackageSource, { kind: "registry" }>,
  around: Surroundings,
  run: Run,
): Promise<Release | undefined> {
  const packageName = name ?? around.name;
  if (!packageName) {
    throw new UserError(`there is no package here that "${wanted}" could be a release of`, {
      help: `name it, as in my-package@${wanted}`,
    });
  }
  const { findReleases } = await import("./registry/find-releases.js");
  return (await findReleases(packageName, wanted, around.access, run))[0];
}

export async function locateRelease(release: Release, around: Surroundings, run: Run): Promise<LocatedPackage> {
  const { releaseTarball } = await import("./registry/release-tarball.js");
  return unpack(await releaseTarball(release, around.access, run), `${release.name}@${release.version}`, around, run);
}

async function locateFolder(path: string, label: string): Promise<LocatedPackage> {
  // The root of a pnpm workspace needs no package.json.
  if (!existsSync(join(path, "pnpm-workspace.yaml"))) readManifest(path, label);
  const directory = realPath(path);
  const place = { directory, label, nearby: directory };
  if (isInNodeModules(directory)) return { origin: "installed", workspace: undefined, ...place };
  return { origin: "work-tree", workspace: await findWorkspace(directory), ...place };
}

async function unpack(tarball: string, label: string, around: Surroundings, run: Run): Promise<LocatedPackage> {
  const { extractTarball } = await import("./extract-tarball.js");
  run.progress(`unpacking ${label}`);
  const directory = join(run.scratch.folder(), "package");
  extractTarball(tarball, { label, into: directory });
  if (!existsSync(join(directory, "package.json"))) {
    throw new UserError("the tarball has no package.json in its top folder", {
      place: { file: label },
      help: "make the tarball with `npm pack`",
    });
  }
  return { origin: "tarball", directory, label, workspace: undefined, nearby: around.folder };
}

async function locateRef(
  { ref, isGuess }: Extract<PackageSource, { kind: "git" }>,
  folder: string,
  run: Run,
): Promise<LocatedPackage> {
  const { checkoutRef } = await import("./checkout-ref.js");
  const checkout = await checkoutRef(ref, isGuess, folder, run);
  const directory = join(checkout.directory, relative(checkout.repository, folder));
  if (!["package.json", "pnpm-workspace.yaml"].some((name) => existsSync(join(directory, name)))) {
    throw new UserError(`the commit has no ${relativePath(checkout.repository, join(folder, "package.json"))}`, {
      place: { file: ref },
      help: "run the check in the package's folder, against a commit that has the package",
    });
  }
  const workspace = await findWorkspace(directory, checkout.directory);
  // Its tsconfig may extend an installed one, and its sources import the project's packages.
  const folders = [...ancestors(directory), ...(workspace?.members ?? []).map((member) => member.directory)]
    .filter((path) => isWithin(checkout.directory, path))
    .map((path) => relative(checkout.directory, path));
  linkInstalled(checkout.repository, checkout.directory, folders);
  return { origin: "git", directory, label: `git:${ref}`, workspace, nearby: folder, checkout };
}
