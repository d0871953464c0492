import pickManifest from "npm-pick-manifest";
import type { Run } from "../run.js";
import { listReleases, type Release, type ReleaseList } from "./list-releases.js";
import { codeOf, type RegistryAccess } from "./npm-client.js";
import { releaseTarball } from "./release-tarball.js";

/**
 * The tarball that `npm install` would take for each `name@range`, in order, or nothing where the registry has none.
 * They are fetched side by side, and nothing is installed or run.
 */
export async function downloadTarballs(
  specs: readonly string[],
  access: RegistryAccess,
  run: Run,
): Promise<(string | undefined)[]> {
  const downloads = specs.map((spec) =>
    run.once(`download ${spec} for ${JSON.stringify(access)}`, () => download(spec, access, run)),
  );
  // None may still be writing when a failure removes the scratch folder.
  await Promise.allSettled(downloads);
  return Promise.all(downloads);
}

async function download(spec: string, access: RegistryAccess, run: Run): Promise<string | undefined> {
  const [, name = spec, wanted = ""] = /^(@?[^@]+)@(.*)$/.exec(spec) ?? [];
  const list = await listReleases(name, "cached", access, run);
  const release =
    pick(list, name, wanted) ??
    (list.isUnconfirmed ? pick(await listReleases(name, "current", access, run), name, wanted) : undefined);
  return release && releaseTarball(release, access, run);
}

function pick({ releases, tags }: ReleaseList, name: string, wanted: string): Release | undefined {
  const versions = Object.fromEntries(releases.map(({ version, manifest }) => [version, manifest]));
  try {
    const picked = pickManifest({ name, "dist-tags": tags, versions }, wanted);
    return releases.find(({ manifest }) => manifest === picked);
  } catch (error) {
    if (/^(ETARGET|ENOVERSIONS)$/.test(codeOf(error))) return undefined;
    throw error;
  }
}
