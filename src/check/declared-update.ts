import { updateBetween } from "../packages/update-between.js";
import type { PackageReport, Update } from "./report.js";
import { covers } from "./version-rules.js";

export interface Declaration {
  releaseType: Update | undefined;
  /** The version that pending changesets would give. */
  pendingVersion: string | undefined;
}

export function declaredUpdate(
  baseline: string,
  current: string,
  { releaseType, pendingVersion }: Declaration,
): Pick<PackageReport, "declaredUpdate" | "declaredBy"> {
  if (releaseType) return { declaredUpdate: releaseType, declaredBy: "release-type" };
  const byManifest = updateBetween(baseline, current);
  const byChangesets = pendingVersion && updateBetween(baseline, pendingVersion);
  return byChangesets && covers(byChangesets, byManifest)
    ? { declaredUpdate: byChangesets, declaredBy: "changesets" }
    : { declaredUpdate: byManifest, declaredBy: "manifest" };
}
