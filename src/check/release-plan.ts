import { createRequire } from "node:module";
import valid from "semver/functions/valid.js";
import type { LocatedPackage } from "../packages/located-package.js";
import { projectRoot } from "../packages/package-manager.js";
import { manifestOrEmpty } from "../packages/read-manifest.js";
import { UserError } from "../user-error.js";

/** What `.changeset` holds. */
export interface ChangesetFiles {
  /** The folder's name in messages. */
  shownAs: string;
  config: Record<string, unknown> | undefined;
  pre: Record<string, unknown> | undefined;
  /** Each changeset, by the name of its file. */
  texts: ReadonlyMap<string, string>;
}

// `import` gives their default exports in one shape in a bundle and in another outside it.
const load = createRequire(import.meta.url);
const { default: assemble } = load("@changesets/assemble-release-plan") as {
  default: typeof import("@changesets/assemble-release-plan").default;
};
const { default: parseChangeset } = load("@changesets/parse") as {
  default: typeof import("@changesets/parse").default;
};
const { parse: parseConfig } = load("@changesets/config") as typeof import("@changesets/config");

type Packages = Parameters<typeof assemble>[1];

/** The other settings decide no version, and may be those of a later release of changesets. */
const DECIDING = /^(fixed|linked|ignore|privatePackages|bumpVersionsWith\w+|___experimental\w+)$/;

/** Has changesets' own libraries plan the release, with its groups, its dependents and its prerelease mode. */
export function plannedVersions(files: ChangesetFiles, located: LocatedPackage): Map<string, string> {
  const { shownAs, config = {}, pre, texts } = files;
  const changesets = [...texts].map(([name, text]) => {
    const help = 'a changeset starts with `---`, then lines such as `"my-package": minor`, then `---`';
    return { id: name.slice(0, -".md".length), ...attempt(() => parseChangeset(text), `${shownAs}/${name}`, help) };
  });
  const inConfig = [config.fixed, config.linked, config.ignore].flat(2).map(String);
  const named = new Set([...inConfig, ...changesets.flatMap(({ releases }) => releases.map(({ name }) => name))]);
  const packages = packagesOf(located, named);
  const help = "mend it until `changeset status` accepts it, or give --release-type";
  const deciding = Object.fromEntries(Object.entries(config).filter(([key]) => DECIDING.test(key)));
  const settings = attempt(() => parseConfig(deciding, packages), `${shownAs}/config.json`, help);
  const state = pre && ({ changesets: [], initialVersions: {}, ...pre } as unknown as Parameters<typeof assemble>[3]);
  const { releases } = attempt(() => assemble(changesets, packages, settings, state), shownAs, help);
  return new Map(releases.filter(({ type }) => type !== "none").map(({ name, newVersion }) => [name, newVersion]));
}

/** The root of a workspace is one of them where it is published, or where a changeset or the config names it. */
function packagesOf(located: LocatedPackage, named: ReadonlySet<string>): Packages {
  const root = { directory: projectRoot(located), manifest: manifestOrEmpty(projectRoot(located)) };
  const members = located.workspace?.members ?? [];
  const { name, version, private: isPrivate } = root.manifest;
  const hasRoot =
    !members.some(({ manifest }) => manifest.name === name) &&
    (members.length === 0 || named.has(String(name)) || (!isPrivate && valid(String(version))));
  const asPackage = ({ directory, manifest }: typeof root): Packages["root"] => ({
    dir: directory,
    packageJson: manifest as Packages["root"]["packageJson"],
  });
  const all = [...(hasRoot ? [root] : []), ...members].filter(({ manifest }) => typeof manifest.name === "string");
  return { tool: members.length > 0 ? "pnpm" : "root", root: asPackage(root), packages: all.map(asPackage) };
}

/** The libraries print their doubts about members' ranges, and a check prints nothing. */
function attempt<T>(work: () => T, file: string, help: string): T {
  const { error, warn } = console;
  Object.assign(console, { error() {}, warn() {} });
  try {
    return work();
  } catch (thrown) {
    const lines = (thrown as Error).message.split("\n");
    const cause = lines.find((line) => !line.startsWith("Some errors occurred")) ?? "";
    throw new UserError(cause.replace(/\.$/, ""), { place: { file }, help });
  } finally {
    Object.assign(console, { error, warn });
  }
}
