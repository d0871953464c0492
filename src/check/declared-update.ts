import { updateBetween } from "../packages/update-between.js";
import type { PackageReport, Update } from "./report.js";
import { bump, covers } from "./version-rules.js";

export interface Declaration {
  releaseType: Update | undefined;
  /** What pending changesets would raise. */
  pendingBump: Update | undefined;
}

export function declaredUpdate(
  baseline: string,
  current: string,
  { releaseType, pendingBump }: Declaration,
): Pick<PackageReport, "declaredUpdate" | "declaredBy"> {
  if (releaseType) return { declaredUpdate: releaseType, declaredBy: "release-type" };
  const byManifest = updateBetween(baseline, current);
  const byChangesets = pendingBump && updateBetween(baseline, bump(current, pendingBump));
  return byChangesets && covers(byChangesets, byManifest)
    ? { declaredUpdate: byChangesets, declaredBy: "changesets" }
    : { declaredUpdate: byManifest, declaredBy: "manifest" };
}
