import minVersion from "semver/ranges/min-version.js";
import validRange from "semver/ranges/valid.js";
import type { Manifest } from "../../../packages/package-on-disk.js";

export const COMPILER_VERSION: RegExp = /^([3-9]|[1-9]\d)\.\d+(\.\d+)?$/;

/** The oldest TypeScript that a package supports. */
export interface OldestCompiler {
  /** Two numbers, which stand for that line's last release, or three. */
  version: string;
  /** False where it comes from the manifest. */
  isConfigured: boolean;
}

export function oldestCompilerOf(manifest: Manifest, configured: string | undefined): OldestCompiler | undefined {
  if (configured !== undefined) return { version: configured, isConfigured: true };
  const [lowest] = [Object(manifest.peerDependencies).typescript, manifest.typeScriptVersion].flatMap(
    (range: unknown) => (typeof range === "string" && validRange(range) ? (minVersion(range) ?? []) : []),
  );
  // A range such as `*` promises nothing, and before 3.0 no compiler reads today's options.
  return lowest && lowest.major >= 3 ? { version: `${lowest.major}.${lowest.minor}`, isConfigured: false } : undefined;
}
