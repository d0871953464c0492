import clean from "semver/functions/clean.js";
import { UserError } from "../user-error.js";
import { leadsOutside, manifestPaths } from "./manifest-paths.js";
import { isPackageName } from "./package-name.js";
import type { PackageOnDisk } from "./package-on-disk.js";
import { realPath } from "./paths.js";
import { manifestLabel, readManifest } from "./read-manifest.js";

/** A folder, taken as it is. `label` is its name in messages. */
export function readPackage(directory: string, label: string = directory): PackageOnDisk {
  const manifest = readManifest(directory, label);
  const refuse = (cause: string, help: string): UserError =>
    new UserError(cause, { place: { file: manifestLabel(label) }, help });
  const shown = (value: unknown): string => (value === undefined ? "missing" : `${JSON.stringify(value)}`);

  const name = typeof manifest.name === "string" ? manifest.name.trim() : "";
  if (!isPackageName(name)) {
    throw refuse(`"name" is ${shown(manifest.name)}`, 'give the name that users import, such as "my-package"');
  }
  // As npm does on publishing, which turns `v1.2.3` into `1.2.3`.
  const version = typeof manifest.version === "string" ? clean(manifest.version, { loose: true }) : null;
  if (version === null) {
    throw refuse(`"version" is ${shown(manifest.version)}`, 'give a semantic version, such as "1.2.3"');
  }
  const outside = manifestPaths(manifest).find(({ path }) => leadsOutside(path));
  if (outside) {
    throw refuse(
      `"${outside.field}" leads outside the package: ${shown(outside.path)}`,
      "point it at a file inside the package, as users get nothing else",
    );
  }
  return { directory: realPath(directory), label, name, version, manifest };
}
