import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import { isPackageName } from "../package-name.js";
import type { Manifest } from "../package-on-disk.js";
import { isRecord } from "../parse-json.js";
import { DEPENDENCY_FIELDS } from "../published-manifest.js";
import { isRegistryRange } from "../registry/registry-range.js";

/** By name. Development dependencies count for the package under check, whose users bring their own `@types`. */
export function declaredRanges(manifest: Manifest, { withDev }: { withDev: boolean }): Map<string, string> {
  const ranges = new Map<string, string>();
  for (const field of DEPENDENCY_FIELDS) {
    if (!isRecord(manifest[field]) || (field === "devDependencies" && !withDev)) continue;
    for (const [name, range] of Object.entries(manifest[field])) {
      if (typeof range === "string" && isPackageName(name) && !ranges.has(name)) ranges.set(name, range);
    }
  }
  return ranges;
}

/** What to ask the registry for, with an `npm:` alias seen through. Nothing for a folder, a URL or a repository. */
export function registrySpec(name: string, range: string): string | undefined {
  const [target, wanted] = withoutAlias(name, range);
  return isPackageName(target) && isRegistryRange(wanted) ? `${target}@${wanted}` : undefined;
}

/** A dist-tag or a URL cannot be held against a version, and counts as met. */
export function meetsRange(installed: Manifest, range: string): boolean {
  const [, wanted] = withoutAlias("", range);
  const options = { loose: true, includePrerelease: true };
  return validRange(wanted, options) === null || satisfies(String(installed.version), wanted, options);
}

/** The part of a range that is not above `version`, where that meets it. Otherwise all of it. */
export function rangeUpTo(version: string | undefined, range: string): string {
  if (version === undefined || !satisfies(version, range)) return range;
  const alternatives = (validRange(range) ?? range).split("||");
  return alternatives.map((each) => `${each} <=${version}`).join(" || ");
}

function withoutAlias(name: string, range: string): [name: string, wanted: string] {
  const alias = /^npm:(@?[^@]+)(?:@(.*))?$/.exec(range);
  return alias ? [alias[1] ?? name, alias[2] || "*"] : [name, range || "*"];
}
