import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import lt from "semver/functions/lt.js";
import rcompare from "semver/functions/rcompare.js";
import valid from "semver/functions/valid.js";
import { readText } from "../read-text.js";
import { git } from "./git.js";
import type { LocatedPackage } from "./located-package.js";
import { projectRoot } from "./package-manager.js";
import { manifestOrEmpty } from "./read-manifest.js";
import type { Run } from "./run.js";

export interface ReleaseTag {
  tag: string;
  version: string;
}

/** What a project's own files and commits say of a package's releases. */
export interface ReleaseHistory {
  /** Those that the checked commit descends from, the newest first. */
  tags(): Promise<ReleaseTag[]>;
  /** Whether semantic-release publishes it, and commits no version. */
  leavesVersionAlone(): boolean;
  /** What shows that there was a release before `version`, such as "CHANGELOG.md lists 1.2.0". */
  signOfReleaseBefore(version: string): Promise<string | undefined>;
}

const VERSION = /\d+\.\d+\.\d+(?:-[\w.-]*\w)?/.source;
const TAG = new RegExp(`^(?:(.+?)[@/_-])?v?(${VERSION})$`);
const CHANGELOG_HEADING = new RegExp(`^#+ +(?:<small>)?\\[?v?(${VERSION})`, "gm");

export function releaseHistory(located: LocatedPackage, name: string, run: Run): ReleaseHistory {
  const { directory, nearby, checkout, origin } = located;
  const isProject = origin === "work-tree" || origin === "git";
  const root = projectRoot(located);
  const commit = checkout?.commit ?? "HEAD";

  /** Empty where the package's folder was not there yet. */
  const manifestAt = async (tag: string): Promise<string> =>
    (await git(nearby, ["show", `refs/tags/${tag}:./package.json`], run)).stdout;

  const tags = async (): Promise<ReleaseTag[]> => {
    if (!isProject) return [];
    const listed = await run.once(`tags of ${root}`, () => git(nearby, ["tag", "--merged", commit], run));
    const all = listed.stdout.split(/\r?\n/).flatMap((tag) => {
      const [, prefix, version = ""] = TAG.exec(tag) ?? [];
      return valid(version) ? [{ tag, prefix, version }] : [];
    });
    const names = [name, name.replace(/^@.*\//, ""), basename(directory)];
    const named = all.filter(({ prefix }) => prefix !== undefined && names.includes(prefix));
    const own = named.length > 0 && located.workspace ? named : [...named, ...all.filter(({ prefix }) => !prefix)];
    const [newest] = own.sort((a, b) => rcompare(a.version, b.version));
    if (!newest || newest.prefix || !located.workspace) return own;
    // A repository that has become a workspace keeps the tags of its first package.
    if ((await manifestAt(newest.tag)) === "") return [];
    // Where a release commits its version, it has left out the members that lack it.
    const isCommitted = located.workspace.members.some(({ manifest }) => manifest.version === newest.version);
    const version = isCommitted && valid(String(manifestOrEmpty(directory).version));
    return version ? own.filter((one) => !lt(version, one.version)) : own;
  };

  return {
    tags,
    leavesVersionAlone(): boolean {
      const text = isProject ? [...new Set([directory, root])].map(releaseSettings).join("\n") : "";
      return text.includes("semantic-release") && !/@semantic-release\/git\b/.test(text);
    },
    async signOfReleaseBefore(version): Promise<string | undefined> {
      if (!isProject) return undefined;
      const isBefore = (other: string): boolean =>
        /^0\.0\.0-/.test(version) || (lt(other, version) && other !== "0.0.0");
      // The tag may be a sibling's, or be from before the package had this name or was public.
      const tag = (await tags()).find((one) => isBefore(one.version))?.tag;
      const then = tag ? await manifestAt(tag) : "";
      if (then !== "") return publicNameIn(then) === name ? `the tag ${tag} is a release of it` : undefined;
      const changelog = readdirSync(directory).find((file) => /^(changelog|changes|history)\.md$/i.test(file));
      const headings = changelog ? Array.from(readText(join(directory, changelog)).matchAll(CHANGELOG_HEADING)) : [];
      const listed = headings.map(([, one = ""]) => one).find((one) => valid(one) && isBefore(one));
      return listed && `${changelog} lists ${listed}`;
    },
  };
}

/** The text of the files in a folder that may set semantic-release up. Its own config counts by its name alone. */
function releaseSettings(folder: string): string {
  const { scripts, devDependencies, release } = manifestOrEmpty(folder);
  const own = readdirSync(folder).filter((file) => /^(\.releaserc|release\.config\.)/.test(file));
  const workflows = join(folder, ".github", "workflows");
  const ofGitHub = existsSync(workflows) ? readdirSync(workflows).filter((file) => /\.ya?ml$/.test(file)) : [];
  return [
    JSON.stringify([scripts, devDependencies, release]),
    ...own.map((file) => `semantic-release ${readText(join(folder, file))}`),
    ...ofGitHub.map((file) => readText(join(workflows, file))),
  ].join("\n");
}

function publicNameIn(text: string): unknown {
  try {
    const manifest = JSON.parse(text);
    return manifest.private ? undefined : manifest.name;
  } catch {
    return undefined;
  }
}
