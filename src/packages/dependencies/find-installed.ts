import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestors, realPath } from "../paths.js";

/** Where `name` resolves from a folder, with links followed. */
export function findInstalled(name: string, from: string): string | undefined {
  const found = ancestors(from)
    .map((folder) => join(folder, "node_modules", name))
    .find((candidate) => existsSync(candidate));
  return found && realPath(found);
}
