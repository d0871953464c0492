import { UserError } from "../user-error.js";
import type { LocatedPackage } from "./located-package.js";
import { isPackageName } from "./package-name.js";
import type { Manifest, PackageOnDisk } from "./package-on-disk.js";
import { isRecord } from "./parse-json.js";
import { OVERRIDABLE, publisherOf } from "./publisher.js";
import { manifestLabel } from "./read-manifest.js";
import { publishedRange } from "./workspace/published-range.js";

export const DEPENDENCY_FIELDS = [
  "dependencies",
  "optionalDependencies",
  "peerDependencies",
  "devDependencies",
] as const;

/** The name under which the registry knows a package. pnpm lets `publishConfig` change it. */
export function publishedName(own: PackageOnDisk, located: LocatedPackage): string {
  const { name } = Object.fromEntries(appliedOverrides(own, located));
  return typeof name === "string" && isPackageName(name) ? name : own.name;
}

/** A note, where `publishConfig` has overrides that this project's publisher does not apply, or may not. */
export function ignoredOverrides({ manifest }: PackageOnDisk, located: LocatedPackage): string[] {
  const fields = Object.keys(isRecord(manifest.publishConfig) ? manifest.publishConfig : {}).filter(
    (field) => OVERRIDABLE.includes(field) || field === "directory",
  );
  if (fields.length === 0) return [];
  const { name, overrides, followsDirectory } = publisherOf(located);
  const ignored = fields.filter((field) => (field === "directory" ? !followsDirectory : !overrides.includes(field)));
  const list = (name ? ignored : fields).map((field) => `publishConfig.${field}`).join(", ");
  if (!name) return [`was judged with ${list}, which npm would not apply; name your manager in "packageManager"`];
  return ignored.length > 0 ? [`was judged without ${list}, which ${name} does not apply`] : [];
}

function appliedOverrides({ manifest }: PackageOnDisk, located: LocatedPackage): [string, unknown][] {
  const entries = isRecord(manifest.publishConfig) ? Object.entries(manifest.publishConfig) : [];
  const overrides = entries.filter(([field]) => OVERRIDABLE.includes(field));
  const applied = overrides.length > 0 ? publisherOf(located).overrides : [];
  return overrides.filter(([field]) => applied.includes(field));
}

/** The manifest that would go into the tarball. It is the very same object where nothing changes. */
export function publishedManifest(written: PackageOnDisk, located: LocatedPackage): Manifest {
  const { manifest } = written;
  const { directory, workspace, label } = located;
  const changes = appliedOverrides(written, located);

  for (const field of DEPENDENCY_FIELDS) {
    const ranges = isRecord(manifest[field]) ? Object.entries(manifest[field]) : [];
    if (!workspace || !ranges.some(([, range]) => /^(workspace|catalog):/.test(String(range)))) continue;
    const published = ranges.map(([name, range]) => {
      const resolved = publishedRange(name, String(range), directory, workspace);
      if (resolved !== undefined || field === "devDependencies") return [name, resolved ?? range];
      throw new UserError(`the workspace has nothing for "${name}": "${range}"`, {
        place: { file: manifestLabel(label) },
        help: "add it to the workspace or its catalog, or give a plain range",
      });
    });
    changes.push([field, Object.fromEntries(published)]);
  }
  return changes.length === 0 ? manifest : { ...manifest, ...Object.fromEntries(changes) };
}
