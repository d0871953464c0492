import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { LocatedPackage } from "../packages/located-package.js";
import { builtPackageIn } from "../packages/packed-folder.js";
import { realPath } from "../packages/paths.js";
import { manifestOrEmpty, readManifest } from "../packages/read-manifest.js";
import { locateMember } from "../packages/workspace/locate-member.js";
import { closest } from "../suggest.js";
import { UserError } from "../user-error.js";

export interface Selected {
  /** The folder's label where the manifest gives no name. */
  name: string;
  current: LocatedPackage;
}

export interface Selection {
  packages: Selected[];
  /** Whether they were picked from a workspace, where one's failure must not hide the others. */
  isWorkspace: boolean;
  /** About members that were passed over. */
  warnings: string[];
}

/** At a workspace's root, every public package or those chosen. Anywhere else, the package itself. */
export function selectPackages(current: LocatedPackage, chosen: readonly string[], cwd: string): Selection {
  const { workspace, directory } = current;
  const isWorkspace =
    workspace !== undefined && workspace.members.length > 0 && (workspace.root === directory || chosen.length > 0);
  const folders = isWorkspace ? [workspace.root, ...workspace.members.map((member) => member.directory)] : [directory];
  const all = folders.map((folder) => {
    const located = locateMember(current, folder);
    const { name, version } = manifestOrEmpty(folder);
    const isPublic = !isWorkspace || isPublished(located, folder === workspace.root);
    const lacksVersion = isWorkspace && name !== undefined && version === undefined;
    return { name: typeof name === "string" ? name : located.label, current: located, isPublic, lacksVersion };
  });

  const picked = chosen.map((wanted) => {
    const folder = existsSync(resolve(cwd, wanted)) && realPath(resolve(cwd, wanted));
    // A private root often has the name of its main member.
    const found =
      all.findLast(({ name }) => name === wanted) ?? all.find(({ current }) => current.directory === folder);
    if (found) return found;
    const names = all.map(({ name }) => name);
    const near = closest(wanted, names);
    throw new UserError(`there is no package "${wanted}" here`, {
      help: near ? `did you mean "${near}"?` : `use one of ${names.join(", ")}`,
    });
  });
  const packages = picked.length > 0 ? [...new Set(picked)] : all.filter((one) => one.isPublic && !one.lacksVersion);
  if (packages.length === 0) {
    throw new UserError("every package of the workspace is private, or has no version", {
      help: "choose some with --package NAME",
    });
  }
  const warnings = (picked.length > 0 ? [] : all)
    .filter(({ isPublic, lacksVersion }) => isPublic && lacksVersion)
    .map(({ name }) => `${name} was not checked, since it has no version; give it one, or mark it as private`);
  return { packages, isWorkspace, warnings };
}

/** A manifest without a name is a marker, such as `{ "type": "commonjs" }`. A root is often no package at all. */
function isPublished(located: LocatedPackage, isRoot: boolean): boolean {
  try {
    const { name, version, private: isPrivate } = readManifest(located.directory);
    if (isPrivate) return builtPackageIn(located) !== undefined;
    return Boolean(name && (version || !isRoot));
  } catch (error) {
    // A member that cannot be read may be public, and must be heard of.
    if (error instanceof UserError) return !isRoot;
    throw error;
  }
}
