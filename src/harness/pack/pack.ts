import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { realPath } from "../../packages/paths.js";
import { toolRoot } from "../../tool-root.js";
import { UserError } from "../../user-error.js";

/** A folder of lints with their tests. This tool's own checkout is one. All paths are absolute. */
export interface Pack {
  root: string;
  lints: string;
  pairs: string;
  snapshots: string;
  witnesses: string;
  /** The cache and the pending snapshots. Git ignores it. */
  state: string;
  isBuiltIn: boolean;
}

export function packAt(folder: string): Pack {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError("no such folder", { place: { file: folder }, help: "name the folder that holds lints/" });
  }
  const root = realPath(folder);
  return {
    root,
    lints: join(root, "lints"),
    pairs: join(root, "test-crates"),
    snapshots: join(root, "test-outputs"),
    witnesses: join(root, "witnesses"),
    state: join(root, ".semver-witness"),
    isBuiltIn: root === realPath(toolRoot()),
  };
}

/** The nearest folder at or above `start` that has `lints/` or is a project. The side of a pair is no project. */
export function findPack(start: string): Pack {
  for (let folder = resolve(start); dirname(folder) !== folder; folder = dirname(folder)) {
    const isProject = existsSync(join(folder, "package.json")) && !folder.split(sep).includes("test-crates");
    if (isProject || existsSync(join(folder, "lints"))) return packAt(folder);
  }
  return packAt(start);
}

/** A path as messages spell it. */
export function shownPath(pack: Pack, file: string): string {
  return relative(pack.root, file).replaceAll("\\", "/");
}

/** A command as this pack's authors type it. */
export function commandLine(
  pack: Pack,
  command: "test" | "review" | "query" | "places" | "new-lint",
  ...args: string[]
): string {
  const inCheckout = {
    test: "pnpm test",
    review: "pnpm review",
    query: "pnpm query",
    places: "pnpm places",
    "new-lint": "./make-new-lint.sh",
  };
  return [pack.isBuiltIn ? inCheckout[command] : `npx semver-witness ${command}`, ...args].join(" ");
}
