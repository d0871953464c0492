import compare from "semver/functions/compare.js";
import prerelease from "semver/functions/prerelease.js";
import { UserError } from "../../user-error.js";
import type { ReleaseHistory } from "../release-history.js";
import { updateBetween } from "../update-between.js";
import type { Release, ReleaseList } from "./list-releases.js";

export interface LastRelease {
  release: Release;
  /** Where it is not plainly the release before. Each continues a sentence that starts with the release. */
  notes: string[];
}

const LOOSE = { loose: true };
const isStable = (version: string): boolean => prerelease(version, LOOSE) === null;
const isAbove = (version: string, other: string): boolean => compare(version, other, LOOSE) > 0;
const isPlaceholder = (version: string): boolean => /^0\.0\.0(-|$)/.test(version);

/**
 * The default baseline: the release that users of `version` would be coming from. That is the newest one that is not
 * above it, prereleases and withdrawn releases aside. Nothing for a package with no release.
 */
export async function lastRelease(
  list: ReleaseList,
  version: string,
  history: ReleaseHistory,
): Promise<LastRelease | undefined> {
  const stable = list.releases.filter((release) => isStable(release.version));
  const candidates = stable.length > 0 ? stable : list.releases;
  const [newest] = candidates;
  if (!newest) return undefined;
  const latest = candidates.find((release) => release.version === list.tags.latest) ?? newest;
  const reached = isAbove(newest.version, version) ? await versionReached(list, latest, version, history) : undefined;

  const upTo = (releases: Release[]): Release[] => releases.filter((one) => !isAbove(one.version, reached ?? version));
  const earlier = upTo(candidates).length > 0 ? upTo(candidates) : upTo(list.releases);
  const [last] = earlier;
  // The name may as well be someone else's.
  if (!last) {
    throw new UserError(
      `every release of ${newest.name} is above its version, ${version}; the newest is ${newest.version}`,
      {
        help: `name the baseline and the bump: --baseline ${newest.version} --release-type patch`,
      },
    );
  }
  const release = earlier.find((one) => standsIn(one, last, latest, list)) ?? last;
  const fate = last.isDeprecated ? "is deprecated" : `was withdrawn: \`latest\` is back at ${latest.version}`;
  const reasons = [
    ...(reached ? [`the version in package.json, ${version}, is not kept up to date`] : []),
    ...(isStable(release.version) ? [] : ["there are only prereleases before this version"]),
    ...(release === last ? [] : [`${last.version} ${fate}`]),
  ];
  const isBehind = !reached && isAbove(latest.version, version) && last.version === version;
  const notes = [
    reasons.length > 0 && `is the baseline, since ${reasons.join(", and ")}`,
    isBehind &&
      `is the baseline, since package.json has its version. The latest release is ${latest.version}; if this work follows that one, give --baseline npm:latest`,
    release.isDeprecated && "is deprecated",
    list.isUnconfirmed && "is the last release in npm's cache; the registry may have a later one",
  ];
  return { release, notes: notes.filter((note) => note !== false) };
}

/**
 * The release that the work has got to, where that is above the version in the manifest. A maintenance branch is also
 * behind the registry, and its version is right, so it takes a sign that the version is never updated.
 */
async function versionReached(
  { releases }: ReleaseList,
  latest: Release,
  version: string,
  history: ReleaseHistory,
): Promise<string | undefined> {
  const tagged = new Set((await history.tags()).map((tag) => tag.version));
  const reached = releases.find(
    (one) => tagged.has(one.version) && (isStable(one.version) || !isStable(latest.version)),
  );
  if (reached && isAbove(reached.version, version)) return reached.version;
  if (isPlaceholder(version)) return latest.version;
  // While it publishes, semantic-release has written the version that comes next.
  const isNext = isStable(version) && !releases.some((one) => one.version === version);
  return !reached && !isNext && history.leavesVersionAlone() ? latest.version : undefined;
}

/** Whether `release` can be the baseline, where `last` is the newest that could. */
function standsIn(release: Release, last: Release, latest: Release, { tags }: ReleaseList): boolean {
  const isOfLine = (from: Release, to: Release): boolean => updateBetween(from.version, to.version) !== "major";
  const isAhead = (one: Release): boolean => isAbove(one.version, latest.version);
  // A release on another channel, such as `next`, is ahead of `latest` on purpose.
  const isOnChannel = Object.values(tags).includes(release.version);
  const isRolledBack = isAhead(release) && isOfLine(latest, release) && !isOnChannel;
  // Where a whole major line is deprecated, a baseline before it would excuse every break.
  return !release.isDeprecated && !isRolledBack && (isOfLine(release, last) || (isAhead(last) && release === latest));
}
