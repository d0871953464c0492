import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../user-error.js";
import type { LocatedPackage } from "../located-package.js";
import { managerOf, projectRoot } from "../package-manager.js";
import { ancestors } from "../paths.js";
import { buildScriptOf } from "./build-script.js";

/** A package whose output is missing or out of date, and which only its own build can make. */
export class NeedsBuild extends UserError {
  constructor(cause: string, located: LocatedPackage) {
    super(cause, { place: { file: located.label }, help: buildAdvice(located) });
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
  const manager = (managerOf(projectRoot(located)) ?? "npm").replace("-classic", "");
  const isInstalled = ancestors(located.nearby).some((folder) =>
    ["node_modules", ".pnp.cjs"].some((name) => existsSync(join(folder, name))),
  );
  const command = `${isInstalled ? "" : `${manager} install && `}${manager} run ${script.name}`;
  if (isCommit) return `have the check build it: --build "${command}"`;
  const folder = script.folder === located.directory ? located.label : "the workspace's root";
  return `run \`${command}\`${folder === "." ? "" : ` in ${folder}`}, or have the check do so in a copy: --build "${command}"`;
}
