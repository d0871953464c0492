import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { UserError } from "../user-error.js";
import { packageFiles } from "./folder-files.js";
import type { PackageOnDisk } from "./package-on-disk.js";
import { isRecord } from "./parse-json.js";
import { ancestors, isWithin } from "./paths.js";
import { manifestLabel } from "./read-manifest.js";
import type { Workspace } from "./workspace/find-workspace.js";

export interface ShippedFiles {
  files: string[];
  /** Whether the folder holds nothing else that a check could see. */
  isWholeFolder: boolean;
}

const IGNORE_FILES = [".npmignore", ".gitignore"];

/** The files that `npm pack` would put into the tarball, by npm's own rules. Bundled dependencies are left out. */
export async function shippedFiles(
  { directory, manifest, label }: PackageOnDisk,
  workspace?: Workspace,
): Promise<ShippedFiles> {
  const { files } = manifest;
  if (files && !(Array.isArray(files) && files.every((file) => typeof file === "string"))) {
    throw new UserError('"files" must be a list of paths', {
      place: { file: manifestLabel(label) },
      help: 'write it as ["dist"]',
    });
  }
  // Only npm applies the ignore files above a member.
  const above = workspace?.manager === "npm" ? workspace : undefined;
  const hasRulesAbove = ancestors(directory).some(
    (folder) => above && isWithin(above.root, folder) && IGNORE_FILES.some((name) => existsSync(join(folder, name))),
  );
  const present = files ? undefined : packageFiles(directory);
  if (present && !hasRulesAbove && !present.files.some((file) => IGNORE_FILES.includes(posix.basename(file)))) {
    return { files: present.files, isWholeFolder: present.links.length === 0 };
  }

  const { default: packlist } = await import("npm-packlist");
  const bins = isRecord(manifest.bin) ? Object.values(manifest.bin) : [manifest.bin];
  const bin = bins.filter((path) => typeof path === "string").map((path) => posix.normalize(path));
  const listed = await packlist(
    { path: directory, package: { ...manifest, bin, bundleDependencies: [] }, isProjectRoot: true },
    { prefix: above?.root, workspaces: above?.members.map((member) => member.directory) },
  );
  // It writes `./@types/x`, for the sake of tar.
  return { files: listed.map((file) => file.replace(/^\.\//, "")), isWholeFolder: false };
}
