import { dirname, join } from "node:path";
import { UserError } from "../../user-error.js";
import type { Manager } from "../package-manager.js";
import { isRecord } from "../parse-json.js";
import { realPath } from "../paths.js";
import { manifestOrEmpty } from "../read-manifest.js";

/** The folders that a manager takes a workspace's patterns to mean. The root is not among them. */
export async function findMembers(root: string, patterns: unknown, manager: Manager): Promise<string[]> {
  if (!Array.isArray(patterns) || patterns.some((pattern) => typeof pattern !== "string")) {
    throw new UserError("the workspace's packages must be a list of folders", {
      place: { file: root },
      help: 'write it as ["packages/*"]',
    });
  }
  const found = manager === "npm" ? await asNpm(root, patterns) : await byGlob(root, patterns, manager);
  const folders = new Set(found.sort().map((folder) => realPath(folder)));
  folders.delete(root);
  // Under Yarn a member may have members of its own.
  for (const folder of manager === "yarn" ? [...folders] : []) {
    const { workspaces } = manifestOrEmpty(folder);
    const inner = patternsIn(workspaces ?? []);
    const below = Array.isArray(inner) ? inner.filter((pattern) => !String(pattern).includes("..")) : inner;
    for (const member of await findMembers(folder, below, manager)) folders.add(member);
  }
  return [...folders];
}

/** From the `workspaces` of a manifest, which is the list or holds it. */
export function patternsIn(workspaces: unknown): unknown {
  return isRecord(workspaces) ? (workspaces.packages ?? []) : workspaces;
}

/** Only for npm does the order of the patterns count: a later one takes back in what an earlier one has left out. */
async function asNpm(root: string, patterns: string[]): Promise<string[]> {
  const { default: mapWorkspaces } = await import("@npmcli/map-workspaces");
  return mapWorkspaces({ cwd: root, pkg: { workspaces: patterns } }).then(
    (members) => [...members.values()],
    // npm gives up over one broken manifest. Here that member gets an error, and the others are checked.
    () => byGlob(root, patterns, "yarn-classic"),
  );
}

/** pnpm and Yarn hand the patterns to a glob. Yarn 1 reads each on its own, so one with `!` leaves nothing out. */
async function byGlob(root: string, patterns: string[], manager: Manager): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  const globs = patterns
    .filter((pattern) => manager !== "yarn-classic" || !pattern.startsWith("!"))
    .map((pattern) => pattern.replaceAll("\\", "/").replace(/^(!?)\.\/(?=.)/, "$1"))
    .map((pattern) => `${pattern.replace(/\/+$/, "")}/package.json`);
  const ignore = ["**/node_modules/**", ...(manager === "pnpm" ? ["**/bower_components/**"] : [])];
  return glob.sync(globs, { cwd: root, ignore }).map((file) => dirname(join(root, file)));
}
