import { lazy } from "../../../remember.js";
import { entryPointsOf, findEntryPoint, hasTypes, otherConditionOf } from "../../model/entry-points.js";
import type { EntryPoint, Package } from "../../model/place.js";
import { hasLegacyTypes, servesLegacyResolution } from "../../program/entries/legacy-types.js";
import { otherPackageOf } from "../versions.js";

/** The entry points that keep their declarations in the other version, though not for a compiler that ignores `exports`. */
export const lostToNode10 = lazy((pkg: Package): EntryPoint[] => {
  const other = otherPackageOf(pkg.version);
  if (!other.version.loaded.layout.hasExports || !servesLegacyResolution(pkg.version.loaded.layout)) return [];
  return entryPointsOf(pkg).filter((entry) => {
    const { subpath, specifier, condition } = entry.resolved;
    const [twin, counterpart] = [otherConditionOf(entry), findEntryPoint(other, specifier, condition)];
    if (
      subpath === null ||
      !hasTypes(entry) ||
      !counterpart ||
      !hasTypes(counterpart) ||
      (condition === "require" && twin && hasTypes(twin))
    )
      return false;
    return hasLegacyTypes(pkg.version.loaded.layout, subpath) && !hasLegacyTypes(other.version.loaded.layout, subpath);
  });
});
