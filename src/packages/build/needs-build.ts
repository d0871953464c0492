import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ErrorPlace, UserError } from "../../user-error.js";
import type { LocatedPackage } from "../located-package.js";
import { managerOf, projectRoot } from "../package-manager.js";
import { ancestors } from "../paths.js";
import { buildScriptOf, scriptsOf } from "./build-script.js";

/** A package whose output is missing or out of date, and which only its own build can make. */
export class NeedsBuild extends UserError {
  constructor(cause: string, located: LocatedPackage) {
    super(cause, { place: placeOf(located), help: buildAdvice(located) });
  }
}

/** What the user can do to have this source built. Nobody can build a commit beforehand. */
export function buildAdvice(located: LocatedPackage): string {
  const script = buildScriptOf(located);
  const isCommit = located.origin === "git";
  if (!script) {
    return isCommit
      ? 'give the command that builds it, as in --build "npx tsup", or compare with a release'
      : 'build the package first, or give the command that does, as in --build "npx tsup"';
  }
  const manager = commandOfManager(located);
  const command = `${isInstalled(located) ? "" : `${manager} install && `}${manager} run ${script.name}`;
  if (isCommit) return `have the check build it: --build "${command}"`;
  // There it builds the members that this one needs, too.
  const root = projectRoot(located);
  const isAtRoot = root !== located.directory && Object.hasOwn(scriptsOf(root), script.name);
  const folder = isAtRoot ? "the workspace's root" : located.label;
  return `run \`${command}\`${folder === "." ? "" : ` in ${folder}`}, or have the check do so in a copy: --build "${command}"`;
}

/** A message about the folder that the user is in needs no place. */
export function placeOf({ label }: LocatedPackage): ErrorPlace | undefined {
  return label === "." ? undefined : { file: label };
}

export function commandOfManager(located: LocatedPackage): string {
  return (managerOf(projectRoot(located)) ?? "npm").replace("-classic", "");
}

export function isInstalled({ nearby }: LocatedPackage): boolean {
  return ancestors(nearby).some((folder) =>
    ["node_modules", ".pnp.cjs"].some((name) => existsSync(join(folder, name))),
  );
}
