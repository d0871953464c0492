import Range from "semver/classes/range.js";
import validRange from "semver/ranges/valid.js";
import type { ManifestEntry } from "../model/place.js";
import { counterpartOf } from "./pairing/counterpart.js";

/** Whether it allows every version or platform that its counterpart allows. */
export function coversCounterpart(entry: ManifestEntry): boolean {
  const { section, value } = entry;
  const other = counterpartOf(entry)?.value;
  if (other === undefined || other === value || section === "bin") return true;
  if (section !== "os" && section !== "cpu") return rangeCovers(value, other);
  const platforms = ["unlisted", ...`${value} ${other}`.replaceAll("!", "").split(" ")];
  return platforms.every((platform) => admits(value, platform) || !admits(other, platform));
}

/** npm's rule: nothing excluded, and then anything listed, or anything at all if there are only exclusions. */
function admits(list: string, platform: string): boolean {
  const names = list.split(" ");
  if (list === "any") return true;
  return !names.includes(`!${platform}`) && (names.includes(platform) || names.every((name) => name.startsWith("!")));
}

/** A range is a union of intervals, so it is enough to try the versions at and just after the bounds of both. */
function rangeCovers(outer: string, inner: string): boolean {
  const [wide, narrow] = [outer, inner].map((range) => (validRange(range) === null ? null : new Range(range)));
  // A tag, a URL or a workspace link says nothing about versions.
  if (!wide || !narrow) return true;
  const bounds = [...wide.set, ...narrow.set].flat().flatMap(({ value, semver: bound }) => (value === "" ? [] : bound));
  const probes = bounds.flatMap(({ major, minor, patch }) => [
    `${major}.${minor}.${patch}`,
    `${major}.${minor}.${patch + 1}`,
  ]);
  return ["0.0.0", ...probes].every((version) => wide.test(version) || !narrow.test(version));
}
