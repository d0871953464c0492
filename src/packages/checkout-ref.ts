import { join } from "node:path";
import { UserError } from "../user-error.js";
import { git } from "./git.js";
import type { Checkout } from "./located-package.js";
import { SOURCE_FORMS } from "./package-source.js";
import { realPath } from "./paths.js";
import type { Run } from "./run.js";

/**
 * Writes a commit's files to a scratch folder, through an index of its own. `git archive` would drop what is marked
 * `export-ignore`, and `git worktree` would write to the repository.
 */
export async function checkoutRef(ref: string, isGuess: boolean, folder: string, run: Run): Promise<Checkout> {
  const scratch = run.scratch.folder();
  const notFound = isGuess ? "no such folder, tarball or git ref" : "no such git ref";
  const place = { file: ref || "git:" };

  const top = await git(folder, ["rev-parse", "--show-toplevel", "--is-shallow-repository"], run);
  if (top.failed) {
    throw new UserError(`${notFound} (${top.reason})`, { place, help: SOURCE_FORMS });
  }
  const [toplevel = "", isShallow] = top.stdout.split(/\r?\n/);
  const repository = realPath(toplevel);
  const commit = await git(
    repository,
    ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`],
    run,
  );
  if (commit.failed && isShallow === "true") {
    throw new UserError(`${notFound} in this shallow clone`, {
      place,
      help: `fetch it with \`${fetchCommand(ref)}\`, or set \`fetch-depth: 0\` on actions/checkout`,
    });
  }
  if (commit.failed) throw new UserError(notFound, { place, help: `run \`git fetch --tags\`, or ${SOURCE_FORMS}` });

  run.progress(`checking out ${ref}`);
  const directory = join(scratch, "tree");
  const prefix = `--prefix=${directory.replaceAll("\\", "/")}/`;
  for (const args of [
    ["read-tree", commit.stdout],
    ["checkout-index", "--all", prefix],
  ]) {
    const result = await git(repository, args, { ...run, env: { GIT_INDEX_FILE: join(scratch, "index") } });
    if (result.failed) {
      throw new UserError(`git could not read it: ${result.reason}`, {
        place,
        help: "check the repository with `git fsck`, and the free space in the temporary folder",
      });
    }
  }
  return { repository, directory, commit: commit.stdout };
}

function fetchCommand(ref: string): string {
  if (/[~^]|@\{/.test(ref)) return "git fetch --unshallow --tags";
  if (/^[0-9a-f]{40}$/.test(ref)) return `git fetch --depth=1 origin ${ref}`;
  if (/^[0-9a-f]{7,}$/.test(ref)) return "git fetch --unshallow";
  if (ref.startsWith("origin/")) return `git fetch --depth=1 origin ${ref.slice("origin/".length)}:refs/remotes/${ref}`;
  return /\d\.\d/.test(ref) ? `git fetch --depth=1 origin tag ${ref}` : `git fetch --depth=1 origin ${ref}:${ref}`;
}
