import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../read-text.js";
import { isRecord } from "./parse-json.js";
import { manifestOrEmpty } from "./read-manifest.js";

/** Yarn 1 and its successors share little but the name. */
export type Manager = "npm" | "pnpm" | "yarn" | "yarn-classic" | "bun";

const OWN_FILES: readonly (readonly [string, Manager])[] = [
  ["pnpm-lock.yaml", "pnpm"],
  ["pnpm-workspace.yaml", "pnpm"],
  [".yarnrc.yml", "yarn"],
  ["yarn.lock", "yarn-classic"],
  [".yarnrc", "yarn-classic"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
  ["package-lock.json", "npm"],
  ["npm-shrinkwrap.json", "npm"],
];

/** The manager that a project's root names, or has the files of. Nothing where it shows no sign of any. */
export function managerOf(root: string): Manager | undefined {
  const { packageManager, devEngines } = manifestOrEmpty(root);
  const [engine] = [isRecord(devEngines) ? devEngines.packageManager : undefined].flat();
  const named = managerNamed(String(packageManager ?? (isRecord(engine) ? `${engine.name}@${engine.version}` : "")));
  if (named) return named;
  const [file, manager] = OWN_FILES.find(([name]) => existsSync(join(root, name))) ?? [];
  return file === "yarn.lock" && /^__metadata:/m.test(readText(join(root, file))) ? "yarn" : manager;
}

/** From `pnpm@10.1.0`, or from a user agent such as `yarn/1.22.22 npm/? node/v22.1.0`. */
export function managerNamed(text: string): Manager | undefined {
  const [, name, major] = /^\^?(npm|pnpm|yarn|bun)[@/]\D*(\d*)/.exec(text) ?? [];
  return name === "yarn" && major === "1" ? "yarn-classic" : (name as Manager | undefined);
}

/** The folder that holds the lockfile and the manager's settings. */
export function projectRoot({ directory, workspace }: { directory: string; workspace?: { root: string } }): string {
  return workspace?.root ?? directory;
}
