import { copyFileSync, existsSync, mkdirSync, readdirSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { linkFolder } from "../folder-files.js";
import { isInNodeModules, isWithin, realPath } from "../paths.js";

/** Where package managers keep the packages themselves. Other folders with a dot are tools' caches. */
const STORES = new Set([".pnpm", ".store", ".bun", ".deno", ".prisma"]);
/** What Yarn needs to run a script, and has no `node_modules` for. */
const OF_YARN = [".pnp.cjs", ".pnp.data.json", ".pnp.loader.mjs", ".yarn/install-state.gz"];
const FOLDERS_OF_YARN = [".yarn/cache", ".yarn/unplugged"];

/**
 * Lends what is installed in some `folders` of the tree `from` to its copy `to`. Each package is linked on its own, so
 * a tool's cache in `node_modules` lands in the copy, and a link to a workspace member leads to the member's copy.
 */
export function linkInstalled(from: string, to: string, folders: Iterable<string>): void {
  for (const folder of new Set(folders)) {
    const [source, target] = [join(from, folder, "node_modules"), join(to, folder, "node_modules")];
    if (!existsSync(source) || !existsSync(join(to, folder)) || existsSync(target)) continue;
    mkdirSync(target);
    for (const name of packagesIn(source)) {
      const real = realPath(join(source, name));
      const isMember = isWithin(from, real) && !isInNodeModules(relative(from, real));
      linkFolder(isMember ? join(to, relative(from, real)) : real, join(target, name));
    }
    // The managers' records of what is installed, and commands, which find their packages from where they lie.
    for (const inner of ["", ".bin"]) copyEntries(join(source, inner), join(target, inner));
  }
}

/** The same for a project under Yarn's Plug'n'Play, whose map of packages is relative to the project. */
export function lendYarnState(from: string, to: string): void {
  for (const name of [...OF_YARN, ...FOLDERS_OF_YARN]) {
    if (!existsSync(join(from, name)) || existsSync(join(to, name))) continue;
    mkdirSync(join(to, ".yarn"), { recursive: true });
    if (OF_YARN.includes(name)) copyFileSync(join(from, name), join(to, name));
    else linkFolder(join(from, name), join(to, name));
  }
}

function packagesIn(modules: string): string[] {
  const isFolder = (name: string): boolean =>
    statSync(join(modules, name), { throwIfNoEntry: false })?.isDirectory() ?? false;
  return readdirSync(modules)
    .filter((name) => (STORES.has(name) || !name.startsWith(".")) && isFolder(name))
    .flatMap((name) =>
      name.startsWith("@") ? readdirSync(join(modules, name)).map((inner) => join(name, inner)) : name,
    )
    .filter(isFolder);
}

/** Files are copied. Among commands there are also links, on systems that have them, and these keep their text. */
function copyEntries(from: string, to: string): void {
  if (!existsSync(from)) return;
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isFile()) copyFileSync(source, target);
    else if (entry.isSymbolicLink() && from.endsWith(".bin")) symlinkSync(readlinkSync(source), target);
  }
}
