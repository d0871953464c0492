import type { Condition } from "../../../compiler/consumer-project.js";
import type { Subpath } from "./declared-subpaths.js";
import type { PackageLayout } from "./package-layout.js";
import { mapSubpath, runtimeTarget } from "./runtime-target.js";

export const CONDITIONS: readonly Condition[] = ["import", "require"];

export interface ResolvedEntry extends Omit<Subpath, "subpath"> {
  /** Null for an ambient module. */
  subpath: string | null;
  specifier: string;
  condition: Condition;
  /** The absolute path of its declarations. */
  typesFile: string | null;
  /** What Node loads, relative to the package. */
  target: string | null;
}

/** `@types/scope__name` is imported as `@scope/name`. */
export function importName(packageName: string): string {
  const typed = /^@types\/(.+)/.exec(packageName)?.[1];
  return typed?.includes("__") ? `@${typed.replace("__", "/")}` : (typed ?? packageName);
}

/** What users import for a subpath such as `./client`. */
export function specifierFor(name: string, subpath: string): string {
  return name + subpath.slice(1);
}

/** An entry point, if the subpath leads to declarations or to a file that exists. `file` is what the compiler found. */
export function resolveEntry(
  layout: PackageLayout,
  request: Subpath & { specifier: string; condition: Condition },
  file: string | undefined,
): ResolvedEntry | undefined {
  // Resolution goes on upwards, where it can find the package's `@types`.
  const inside =
    file?.startsWith(`${layout.directory}/`) && !file.slice(layout.directory.length).includes("/node_modules/");
  const typesFile = file && inside && /\.[cm]?tsx?$/.test(file) ? file : null;
  const target = runtimeTarget(layout, request.subpath, request.condition);
  // Where only Node refuses it, no witness for the compiler could show that it is gone.
  const isRefused =
    layout.hasExports && (inside || mapSubpath(layout, request.subpath, request.condition).kind === "invalid");
  return typesFile || (target && layout.hasFile(target)) || isRefused ? { ...request, typesFile, target } : undefined;
}
