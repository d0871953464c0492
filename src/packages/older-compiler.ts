import { randomUUID } from "node:crypto";
import { existsSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import satisfies from "semver/functions/satisfies.js";
import { compilerFolder, compilerVersion } from "../compiler/tsc-binary.js";
import { toolRoot } from "../tool-root.js";
import { findInstalled } from "./dependencies/find-installed.js";
import { manifestOrEmpty } from "./read-manifest.js";
import type { RegistryAccess } from "./registry/npm-client.js";
import type { Run } from "./run.js";

/** From this release on, the compiler is an executable in a further package. */
const FIRST_NATIVE = 7;

/**
 * The folder of a release of `typescript`, by two numbers or three. It is the tool's own, one that is installed beside
 * the tool under an alias such as `typescript-5.0`, or else one from the registry, which is kept in the cache. The
 * package under check is never asked for one, since that would run its code.
 */
export async function olderCompiler(
  version: string,
  access: RegistryAccess | undefined,
  run: Run,
): Promise<{ directory: string } | { missing: string }> {
  if (satisfies(compilerVersion(), version)) return { directory: compilerFolder() };
  const aliased = findInstalled(`typescript-${version.split(".").slice(0, 2).join(".")}`, toolRoot());
  const installed = aliased ? manifestOrEmpty(aliased) : {};
  if (aliased && installed.name === "typescript" && satisfies(String(installed.version), version))
    return { directory: aliased };
  if (Number.parseInt(version, 10) >= FIRST_NATIVE)
    return { missing: `of TypeScript ${FIRST_NATIVE} and later, only ${compilerVersion()} is at hand` };
  if (!access) return { missing: `TypeScript ${version} would have to be downloaded, and downloads are turned off` };

  const [tarball] = await (await import("./registry/download-tarballs.js")).downloadTarballs(
    [`typescript@${version}`],
    access,
    run,
  );
  if (!tarball) return { missing: `the registry has no typescript@${version}` };
  const { extractTarball } = await import("./extract-tarball.js");
  const unpack = (into: string): string => {
    extractTarball(tarball, {
      label: `typescript@${version}`,
      into,
      keep: (file) => /^(package\.json|lib\/(typescript\.js|lib\.[^/]*))$/.test(file),
    });
    return into;
  };
  // Only a tarball in the cache is named after its hash.
  if (!tarball.startsWith(run.cacheDirectory)) return { directory: unpack(run.scratch.folder()) };
  const directory = join(run.cacheDirectory, "compilers-v1", basename(tarball, ".tgz").slice(0, 48));
  const draft = `${directory}.${randomUUID()}.tmp`;
  try {
    if (!existsSync(directory)) renameSync(unpack(draft), directory);
    return { directory };
  } catch {
    // Another run was faster, or the cache cannot be written.
    rmSync(draft, { recursive: true, force: true });
    return { directory: existsSync(directory) ? directory : unpack(run.scratch.folder()) };
  }
}
