import { locateRelease, type Surroundings } from "../packages/locate-package.js";
import type { LocatedPackage } from "../packages/located-package.js";
import { manifestOrEmpty } from "../packages/read-manifest.js";
import { lastRelease } from "../packages/registry/last-release.js";
import { listReleases } from "../packages/registry/list-releases.js";
import { releaseHistory } from "../packages/release-history.js";
import type { Run } from "../packages/run.js";
import { UserError } from "../user-error.js";
import { refuseHolder } from "./refuse-holder.js";

/** `none` says why a package has nothing to be compared with, and `warning` why that may be a mistake. */
export type Baseline = LocatedPackage | { none: string; warning?: string };

export interface Unreleased {
  current: LocatedPackage;
  /** As the registry knows it. */
  name: string;
  version: string;
  /** The user has said that a package may lack a baseline. */
  mayBeNew: boolean;
}

/** The versions that first releases have. */
const FIRST = /^(0\.0\.[01]|0\.1\.0|1\.0\.0)(-|$)/;

/** The last release, with notes that say why it is the one. */
export async function defaultBaseline(subject: Unreleased, around: Surroundings, run: Run): Promise<Baseline> {
  const { current, name, version } = subject;
  run.progress(`looking up ${name}`);
  const list = await listReleases(name, "current", around.access, run);
  const last = await lastRelease(list, version, releaseHistory(current, name, run));
  return last
    ? { ...(await locateRelease(last.release, around, run)), notes: last.notes }
    : notInRegistry(subject, run);
}

/** To a request without a token, many registries answer as if a private package did not exist. */
export async function notInRegistry({ current, name, version, mayBeNew }: Unreleased, run: Run): Promise<Baseline> {
  const none = "the registry has no release of it (a private package looks the same to npm without its token)";
  if (mayBeNew) return { none };
  const isPrivate = manifestOrEmpty(current.directory).private;
  if (isPrivate) await refuseHolder(current, `${name} is private`);
  const sign = await releaseHistory(current, name, run).signOfReleaseBefore(version);
  if (sign && !isPrivate) {
    throw new UserError(`the registry has no release of ${name}, though ${sign}`, {
      help: "check the registry and the token in .npmrc, or name a baseline with --baseline; if this is its first release there, give --no-require-baseline",
    });
  }
  const warning = `${name} was not compared with anything, though ${version} does not look like a first release; check the registry and the token in .npmrc`;
  return FIRST.test(version) ? { none } : { none, warning };
}
