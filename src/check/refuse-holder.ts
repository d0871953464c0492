import type { LocatedPackage } from "../packages/located-package.js";
import { packagesBelow } from "../packages/workspace/packages-below.js";
import { UserError } from "../user-error.js";

/** How many folders a message names. */
const FEW = 8;

/** Stops at a folder that is not published itself, and only holds packages. To pass it would seem to pass those. */
export async function refuseHolder({ directory, origin, workspace }: LocatedPackage, reason: string): Promise<void> {
  const folders = origin === "work-tree" && !workspace?.members.length ? await packagesBelow(directory) : [];
  if (folders.length === 0) return;
  const more = folders.length > FEW ? ` and ${folders.length - FEW} more` : "";
  throw new UserError(`${reason}, and the packages are in its folders: ${folders.slice(0, FEW).join(", ")}${more}`, {
    help: 'run the check in each of those folders, or list them under "workspaces" in package.json',
  });
}
