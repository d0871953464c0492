import { existsSync, lstatSync, readFileSync, renameSync, statSync, utimesSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { copyFiles, folderFiles, linkFolder, writeFile } from "../folder-files.js";
import { git } from "../git.js";
import type { LocatedPackage } from "../located-package.js";
import { projectRoot } from "../package-manager.js";
import { ancestors, isWithin, realPath } from "../paths.js";
import type { Run } from "../run.js";
import { lendYarnState, linkInstalled } from "./link-installed.js";

/**
 * A copy of a package's whole project to build in, and gives its root. A build may reach for siblings, for settings
 * further up in the repository, and for git. With `lends`, the user's installed packages are linked into it.
 */
export async function copyProject(located: LocatedPackage, lends: boolean, run: Run): Promise<string> {
  const root = projectRoot(located);
  const { checkout } = located;
  const tracked = checkout ? undefined : await trackedAround(root, run);
  const top = checkout?.directory ?? tracked?.top ?? root;
  const home = checkout?.repository ?? top;
  // Some builds go by the folder's name.
  const copy = join(run.scratch.folder(), basename(home) || "tree");

  copyTree(checkout ? top : root, checkout ? copy : join(copy, relative(top, root)), lends);
  copyFiles(top, copy, tracked?.outside ?? []);
  if (checkout || tracked) await giveHistory(home, copy, checkout?.commit ?? "HEAD", run);
  if (lends) {
    const folders = [...ancestors(root), ...(located.workspace?.members ?? []).map(({ directory }) => directory)];
    const inTree = folders.filter((folder) => isWithin(top, folder)).map((folder) => relative(top, folder));
    linkInstalled(home, copy, inTree);
    lendYarnState(join(home, relative(top, root)), join(copy, relative(top, root)));
    const above = ancestors(dirname(home)).find((folder) => existsSync(join(folder, "node_modules")));
    if (above) linkInstalled(above, dirname(copy), [""]);
  }
  return join(copy, relative(top, root));
}

function copyTree(from: string, to: string, lends: boolean): void {
  const found = folderFiles(from);
  const files = found.files.filter((file) => !lends || !/^\.yarn\/(cache|unplugged)\//.test(file));
  copyFiles(from, to, files);
  // An incremental build goes by these.
  for (const file of files) {
    const { atimeMs, mtimeMs } = statSync(join(from, file));
    utimesSync(join(to, file), atimeMs / 1000, mtimeMs / 1000);
  }
  for (const link of found.links.filter((name) => existsSync(join(from, name)))) {
    const real = realPath(join(from, link));
    if (statSync(real).isFile()) writeFile(join(to, link), readFileSync(real));
    else if (isWithin(from, real)) linkFolder(join(to, relative(from, real)), join(to, link));
  }
}

/** The repository that tracks a project, and its files outside the project. */
async function trackedAround(root: string, run: Run): Promise<{ top: string; outside: string[] } | undefined> {
  const { failed, stdout } = await git(root, ["rev-parse", "--show-toplevel"], run);
  if (failed) return undefined;
  const top = realPath(stdout);
  const files = (await git(top, ["ls-files", "-z"], run)).stdout.split("\0").filter((file) => file !== "");
  const outside = files.filter((file) => !isWithin(root, join(top, file)));
  if (!isWithin(top, root) || outside.length === files.length) return undefined;
  return { top, outside: outside.filter((file) => lstatSync(join(top, file), { throwIfNoEntry: false })?.isFile()) };
}

/** A repository of its own that borrows the user's objects. Where that fails, only a build that asks git will notice. */
async function giveHistory(repository: string, copy: string, ref: string, run: Run): Promise<void> {
  const clone = run.scratch.folder();
  const commit = await git(repository, ["rev-parse", "--verify", "--quiet", ref], run);
  const cloned = await git(clone, ["clone", "--quiet", "--shared", "--no-checkout", "--", repository, "."], run);
  if (commit.failed || cloned.failed) return;
  renameSync(join(clone, ".git"), join(copy, ".git"));
  await git(copy, ["remote", "remove", "origin"], run);
  await git(copy, ["reset", "--quiet", commit.stdout], run);
}
