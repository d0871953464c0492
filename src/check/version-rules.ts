import SemVer from "semver/classes/semver.js";
import { updateBetween } from "../packages/update-between.js";
import type { Update } from "./report.js";

export const UPDATES: readonly Update[] = ["patch", "minor", "major"];

export function covers(declared: Update, required: Update): boolean {
  return UPDATES.indexOf(declared) >= UPDATES.indexOf(required);
}

export function largest(updates: readonly Update[]): Update {
  return UPDATES.findLast((update) => updates.includes(update)) ?? "patch";
}

/** The smallest release after `baseline` that is at least the `required` update. */
export function minimumVersion(baseline: string, required: Update): string {
  const after = (update: Update): string => bump(baseline, update);
  return UPDATES.map(after).find((version) => covers(updateBetween(baseline, version), required)) ?? after("major");
}

/** As `npm version` does it, by position and whatever the leading zeros. */
function bump(version: string, part: Update): string {
  return new SemVer(version).inc(part).version;
}

export function isBelow(version: string, other: string): boolean {
  return new SemVer(version).compare(other) < 0;
}
