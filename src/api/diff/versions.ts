import type { Remembering } from "../../remember.js";
import type { Package } from "../model/place.js";
import type { Version } from "../types/version.js";
import type { OldestCompiler } from "./compilers/oldest-compiler.js";
import type { Changes } from "./skipping/changes.js";

/** Something that the comparison did not look at in full. */
export interface Limit {
  kind: string;
  entry: string;
  path: string;
  message: string;
}

/** The two versions of one comparison. */
export interface Versions extends Remembering {
  readonly oldestCompiler: OldestCompiler | undefined;
  readonly baseline: Package;
  readonly current: Package;
  readonly changes: Changes;
  /** Whether what is sure to be unchanged is left out. */
  readonly skips: boolean;
  /** By kind and declaration. It grows as the walk and the witnesses meet them. */
  readonly limitsMet: Map<string, Limit>;
}

const byVersion = new WeakMap<Version, Versions>();

export function registerVersions(versions: Versions): void {
  for (const { version } of [versions.baseline, versions.current]) byVersion.set(version, versions);
}

export function versionsOf(version: Version): Versions {
  return byVersion.get(version) as Versions;
}

export function otherPackageOf(version: Version): Package {
  return versionsOf(version)[version.side === "baseline" ? "current" : "baseline"];
}
