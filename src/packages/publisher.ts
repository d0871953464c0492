import { existsSync } from "node:fs";
import { join } from "node:path";
import { env } from "node:process";
import { scriptsOf } from "./build/build-script.js";
import type { LocatedPackage } from "./located-package.js";
import { type Manager, managerNamed, managerOf, projectRoot } from "./package-manager.js";

/** The program that packs a project's releases, and what it takes from `publishConfig`. */
export interface Publisher {
  /** Nothing where the project shows no sign of any. */
  name: string | undefined;
  /** The fields of the manifest that it replaces. */
  overrides: readonly string[];
  /** Whether it packs `publishConfig.directory` in place of the package's folder. */
  followsDirectory: boolean;
}

const OF_YARN = "bin browser exports imports main module type types typings".split(" ");
export const OVERRIDABLE: readonly string[] = [
  ...OF_YARN,
  ..."cpu engines es2015 esnext libc name os typesVersions umd:main unpkg".split(" "),
];
const OVERRIDES: Partial<Record<Manager, readonly string[]>> = { pnpm: OVERRIDABLE, yarn: OF_YARN };

export function publisherOf(located: LocatedPackage): Publisher {
  const root = projectRoot(located);
  const has = (file: string): boolean => existsSync(join(root, file));
  const scripts = [located.directory, root].flatMap((folder) => Object.values(scriptsOf(folder))).join("\n");
  const manager = managerOf(root);
  // Both rewrite the manifest themselves, whichever manager they then call.
  if (/\b(lerna publish|clean-publish)\b/.test(scripts) || (has("lerna.json") && !has(".changeset"))) {
    return { name: "lerna", overrides: OVERRIDABLE, followsDirectory: true };
  }
  const isByNpm = /\bnpm publish\b/.test(scripts) && !/\b(pnpm|yarn)\b.*\b(pack|publish)\b/.test(scripts);
  const name = (located.origin === "work-tree" && publishingNow()) || (isByNpm ? "npm" : manager);
  // With no sign of any manager, whoever wrote overrides must mean one that applies them.
  if (!name) return { name: undefined, overrides: OVERRIDABLE, followsDirectory: true };
  return {
    name: name.replace("-classic", " 1"),
    overrides: OVERRIDES[name] ?? [],
    followsDirectory: name === "pnpm" || has(".changeset"),
  };
}

/** In a script that `publish` or `pack` has started, the manager says who it is. */
function publishingNow(): Manager | undefined {
  return /^(publish|pack)$/.test(env.npm_command ?? "") ? managerNamed(env.npm_config_user_agent ?? "") : undefined;
}
