// Emitted declarations stand in for a bundler's build. Beside a real build, what only the bundler adds would seem lost.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { LocatedPackage } from "../located-package.js";
import { manifestPaths } from "../manifest-paths.js";
import type { Manifest, PackageOnDisk } from "../package-on-disk.js";
import { isRecord } from "../parse-json.js";
import type { PreparedPackage } from "../prepared-package.js";
import { NeedsBuild } from "./needs-build.js";
import { promisedFiles } from "./promised-files.js";

const EXPORTING_INTERNAL_TYPES = ["dts-bundle-generator", "bun-plugin-dts", "dts-buddy"];

/** Whether its bundler exports the types that the entry points only mention. */
export function exportsInternalTypes({ devDependencies }: Manifest): boolean {
  return EXPORTING_INTERNAL_TYPES.some((name) => isRecord(devDependencies) && Object.hasOwn(devDependencies, name));
}

/** Stops the check where `own` stands in for a build, and differs from `other` in what only that build can tell. */
export function refuseStandIn(own: PreparedPackage, other: PreparedPackage, located: LocatedPackage): void {
  if (!own.isStandIn || other.emitted) return;
  const has = ({ directory }: PackageOnDisk, file: string): boolean => existsSync(join(directory, file));
  const { exports } = own.manifest;
  const lacking = declarationsOf(exports).find((file) => !has(own, file) && has(other, file));
  if (lacking) throw new NeedsBuild(`${lacking} is not built, and the compiler would not emit it`, located);
  const isOpen = !exports || manifestPaths({ exports }).some(({ path }) => path.includes("*"));
  const unknown = isOpen ? "files users can import" : exportsInternalTypes(own.manifest) && "types it exports";
  if (unknown)
    throw new NeedsBuild(`the package is not built, and only its own build can tell which ${unknown}`, located);
}

/** A subpath, or a condition that the compiler follows unasked. */
const FOLLOWED = /^\.|^(import|require|node|default)$/;

/** Those that each subpath or condition names, or else those that would lie beside its scripts. */
function declarationsOf(target: unknown): string[] {
  if (!isRecord(target)) return target ? promisedFiles({ exports: target }).declarations : [];
  if (target.types) return declarationsOf(target.types);
  return Object.entries(target).flatMap(([key, inner]) => (FOLLOWED.test(key) ? declarationsOf(inner) : []));
}
