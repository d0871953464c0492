import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { siblingsOf } from "../dependencies/plan-dependencies.js";
import type { LocatedPackage } from "../located-package.js";
import { projectRoot } from "../package-manager.js";
import { manifestOrEmpty } from "../read-manifest.js";
import type { Run } from "../run.js";
import { locateMember } from "../workspace/locate-member.js";
import { scriptCalledBy, scriptsOf } from "./build-script.js";
import { copyProject } from "./copy-project.js";
import { runBuild } from "./run-build.js";

/** Such a command must find no links to the user's packages, or it would write through them. */
const INSTALLS = /\b(npm|pnpm|yarn|bun) (install|i|ci)\b[^&;|]*(&&|;|$)|\byarn( --[\w-]+)* *(&&|;|$)/;
const FOR_ALL_MEMBERS =
  /\b(turbo|nx|lerna|wsrun|rush|preconstruct)\b|\b(npm|pnpm|yarn|bun)\b[^&;|]* (-r|--recursive|-F|--filter|-w|-ws|--workspaces?|workspaces?)([ =]|$)/;

/** Runs the user's build in a copy of their project, after those of the members that it needs. Gives the package there. */
export async function buildInCopy(
  located: LocatedPackage,
  buildOf: (name: string) => string | undefined,
  run: Run,
): Promise<LocatedPackage> {
  const root = projectRoot(located);
  const commandOf = ({ directory }: LocatedPackage): string | undefined =>
    buildOf(String(manifestOrEmpty(directory).name));
  const lends = !INSTALLS.test(commandOf(located) ?? "");
  const copy = await run.once(`copy of ${root} ${lends}`, () => copyProject(located, lends, run));
  const inCopy = (folder: string): string => join(copy, relative(root, folder));

  const started = new Set<string>();
  const build = async (member: LocatedPackage): Promise<void> => {
    const command = commandOf(member);
    if (started.has(member.directory) || !command || (lends && INSTALLS.test(command))) return;
    started.add(member.directory);
    const folder = folderFor(command, member);
    const siblings = folder === root && member.directory !== root ? [] : siblingsOf(member).values();
    for (const sibling of siblings) await build(locateMember(member, sibling));
    if (!folder) return;
    const built = locateMember(member, folder);
    await run.once(`build ${inCopy(folder)} ${command}`, () => runBuild(command, inCopy(folder), built, lends, run));
  };
  await build(located);

  const { workspace } = located;
  const members = workspace?.members.map((member) => ({ ...member, directory: inCopy(member.directory) })) ?? [];
  return {
    ...located,
    directory: inCopy(located.directory),
    workspace: workspace && { ...workspace, root: copy, members },
  };
}

/** Where a command builds a member. Nothing for a member that lacks the script which the others have. */
function folderFor(command: string, { directory, workspace }: LocatedPackage): string | undefined {
  if (!workspace) return directory;
  const { root, members } = workspace;
  if (FOR_ALL_MEMBERS.test(command)) return root;
  const script = scriptCalledBy(command.replace(INSTALLS, "").trim());
  const hasScript = (folder: string): boolean => script !== undefined && Object.hasOwn(scriptsOf(folder), script);
  if (hasScript(directory)) return directory;
  if (hasScript(root)) return root;
  if (members.some((member) => hasScript(member.directory))) return undefined;
  const isOnlyAtRoot = (word: string): boolean => existsSync(join(root, word)) && !existsSync(join(directory, word));
  return command.split(/\s+/).some((word) => /\.\w+$/.test(word) && isOnlyAtRoot(word)) ? root : directory;
}
