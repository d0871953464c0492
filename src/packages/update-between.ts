import SemVer from "semver/classes/semver.js";

export type Update = "major" | "minor" | "patch";

/**
 * The update between two versions under npm's caret rules: the first part that is not zero is the major one.
 * A prerelease counts as the release that it leads to. A version that is not above the baseline is a patch.
 */
export function updateBetween(baseline: string, current: string): Update {
  const [from, to] = [new SemVer(baseline), new SemVer(current)];
  if (to.compare(from) <= 0) return "patch";
  const [before, after] = [partsOf(from), partsOf(to)];
  const changed = before.findIndex((part, index) => part !== after[index]);
  // On the way from 2.0.0-beta.1 to 2.0.0, the update is the one that 2.0.0 stands for.
  const position = changed >= 0 ? changed : after.findLastIndex((part) => part !== 0);
  const majorPosition = from.major > 0 ? 0 : from.minor > 0 ? 1 : 2;
  return position <= majorPosition ? "major" : position === majorPosition + 1 ? "minor" : "patch";
}

function partsOf({ major, minor, patch }: SemVer): number[] {
  return [major, minor, patch];
}
