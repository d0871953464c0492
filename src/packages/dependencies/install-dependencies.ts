import { existsSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../user-error.js";
import { extractTarball } from "../extract-tarball.js";
import { isReadByCompiler, linkFolder, packageFiles } from "../folder-files.js";
import { isInNodeModules, isWithin } from "../paths.js";
import { manifestOrEmpty } from "../read-manifest.js";
import type { RegistryAccess } from "../registry/npm-client.js";
import type { Run } from "../run.js";
import { declaredRanges, meetsRange, rangeUpTo, registrySpec } from "./declared-ranges.js";
import { findInstalled } from "./find-installed.js";
import { importedByTypes, NODE_TYPES } from "./imported-packages.js";

export const MAX_DEPENDENCIES = 5000;

export interface Dependency {
  name: string;
  range: string;
}

export interface Installation {
  /** The scratch folder whose `node_modules` is filled. */
  root: string;
  /** The user's folder, whose installed packages are linked where they meet a range. */
  nearby: string;
  access: RegistryAccess;
  /** Of the user's workspace. What a later release of a member has added would seem lost from the work tree. */
  memberVersions?: ReadonlyMap<string, string>;
}

interface Need extends Dependency {
  neededBy: string;
}

/**
 * Unpacks the types of dependencies, and of those that they import in turn, one level at a time. `npm install` would
 * fetch the whole tree, and may run the `prepare` script of a git dependency whatever it is told.
 */
export async function installDependencies(
  wanted: Dependency[],
  { root, nearby, access, memberVersions }: Installation,
  run: Run,
): Promise<void> {
  // Node's types are large and the same for every side, so one copy is unpacked, and the compiler parses it once.
  const installShared = async (tarball: string, label: string): Promise<string> => {
    const shared = run.scratch.folder();
    const into = join(shared, "node_modules", NODE_TYPES);
    extractTarball(tarball, { label, into, keep: isReadByCompiler });
    const needs = needsOf(into).filter(({ name }) => name !== NODE_TYPES);
    await installDependencies(needs, { root: shared, nearby, access }, run);
    return into;
  };
  let level: Need[] = wanted.map((dependency) => ({ ...dependency, neededBy: root }));
  let count = 0;
  while (level.length > 0) {
    const missing = level
      .filter((need) => !isMet(need, root) && !borrow(need, root, nearby))
      .map((need) => ({ ...need, range: rangeUpTo(memberVersions?.get(need.name), need.range) }));
    const tarballs = await download(missing, access, run);
    level = [];
    for (const need of missing) {
      const spec = specOf(need, run);
      const tarball = tarballs.get(spec);
      const into = placeFor(need, root);
      if (!spec || !tarball || isMet(need, root) || existsSync(into)) continue;
      if (++count > MAX_DEPENDENCIES) {
        throw new UserError(`the API needs the types of more than ${MAX_DEPENDENCIES} packages`, {
          help: "install the package yourself, and give its folder in node_modules",
        });
      }
      if (need.name === NODE_TYPES) {
        linkFolder(await run.once(`Node's types from ${tarball}`, () => installShared(tarball, spec)), into);
        continue;
      }
      extractTarball(tarball, { label: spec, into, keep: isReadByCompiler });
      level.push(...needsOf(into));
    }
  }
}

function needsOf(directory: string): Need[] {
  const manifest = manifestOrEmpty(directory);
  const ranges = new Map([[NODE_TYPES, "*"], ...declaredRanges(manifest, { withDev: false })]);
  const imported = importedByTypes(directory, packageFiles(directory).files, manifest);
  return [...ranges]
    .filter(([name]) => imported.has(name))
    .map(([name, range]) => ({ name, range, neededBy: directory }));
}

/** Node's types are globals, so a program can hold only one version of them. */
function fits(directory: string, { name, range }: Need): boolean {
  return name === NODE_TYPES || meetsRange(manifestOrEmpty(directory), range);
}

function isMet(need: Need, root: string): boolean {
  const installed = findInstalled(need.name, need.neededBy);
  const isOurs = installed && (isWithin(root, installed) || existsSync(join(root, "node_modules", need.name)));
  return Boolean(isOurs && fits(installed, need));
}

/** The user's own copy saves a download, and gives both sides the same types where their ranges allow. */
function borrow(need: Need, root: string, nearby: string): boolean {
  const installed = findInstalled(need.name, nearby);
  // A link that leads out of node_modules is a workspace member as it is today, and no release.
  if (!installed || !isInNodeModules(installed) || !fits(installed, need)) return false;
  const place = placeFor(need, root);
  if (!existsSync(place)) linkFolder(installed, place);
  return true;
}

function placeFor({ name, neededBy }: Need, root: string): string {
  const shared = join(root, "node_modules", name);
  return existsSync(shared) ? join(neededBy, "node_modules", name) : shared;
}

/** Node's types describe the user's platform and not the package, so every side gets the same. */
function specOf({ name, range }: Need, run: Run): string | undefined {
  return registrySpec(name, name === NODE_TYPES ? run.once("range of Node's types", () => range) : range);
}

async function download(needs: Need[], access: RegistryAccess, run: Run): Promise<Map<unknown, string | undefined>> {
  const specs = [...new Set(needs.flatMap((need) => specOf(need, run) ?? []))];
  if (specs.length === 0) return new Map();
  const tarballs = await (await import("../registry/download-tarballs.js")).downloadTarballs(specs, access, run);
  return new Map(specs.map((spec, index) => [spec, tarballs[index]]));
}
