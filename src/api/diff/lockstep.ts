import type { ManifestEntry } from "../model/place.js";
import { counterpartOf } from "./pairing/counterpart.js";

/** Whether it is a peer of the package's own family, such as `@tool/ui` for `tool`, that follows the package's version. */
export function isInLockstep(entry: ManifestEntry): boolean {
  const other = counterpartOf(entry);
  if (entry.section !== "peerDependencies" || !other) return false;
  const followsVersion = ({ value, version }: ManifestEntry): boolean =>
    value.replace(/^[~^=]/, "") === version.loaded.pkg.version;
  return familyOf(entry.name) === familyOf(entry.version.loaded.pkg.name) && [entry, other].every(followsVersion);
}

/** The scope, or the first word of a name without one. */
function familyOf(name: string): string | undefined {
  return name.startsWith("@") ? name.slice(1).split("/")[0] : name.split("-")[0];
}
