import Range from "semver/classes/range.js";
import valid from "semver/functions/valid.js";
import validRange from "semver/ranges/valid.js";
import { UserError } from "../../user-error.js";
import type { Run } from "../run.js";
import { listReleases, type Release, type ReleaseList } from "./list-releases.js";
import type { RegistryAccess } from "./npm-client.js";
import { isRegistryRange } from "./registry-range.js";

export type { Release };

/** The releases that a version, a range or a dist-tag stands for, newest first. None for an unknown package. */
export async function findReleases(name: string, wanted: string, access: RegistryAccess, run: Run): Promise<Release[]> {
  if (wanted === "" || !isRegistryRange(wanted)) {
    throw new UserError(`"${wanted}" is not a version, a range or a dist-tag`, {
      help: `write it as in ${name}@1.2.3, ${name}@^1 or ${name}@latest`,
    });
  }
  run.progress(`looking up ${name}@${wanted}`);
  // A version stands for the same release for ever, so an old list will do where it has it.
  if (valid(wanted, { loose: true })) {
    const list = await listReleases(name, "cached", access, run);
    const found = matching(list, wanted);
    if (found.length > 0 || !list.isUnconfirmed) return found;
  }
  return matching(await listReleases(name, "current", access, run), wanted);
}

function matching({ releases, tags }: ReleaseList, wanted: string): Release[] {
  if (validRange(wanted, { loose: true }) === null) return releases.filter(({ version }) => version === tags[wanted]);
  const range = new Range(wanted, { loose: true });
  return releases.filter(({ version }) => range.test(version));
}
