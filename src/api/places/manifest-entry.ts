import Range from "semver/classes/range.js";
import validRange from "semver/ranges/valid.js";
import type { Span } from "../program/span.js";
import type { Package } from "./package.js";
import { Place } from "./place.js";

type Section = "bin" | "engines" | "peerDependencies" | "os" | "cpu";

export class ManifestEntry extends Place {
  readonly typeName = "ManifestEntry";
  declare readonly parent: Package;
  readonly section: Section;
  readonly name: string;
  readonly value: string;
  readonly optional: boolean;

  constructor(parent: Package, section: Section, name: string, value: string, optional = false) {
    super(parent.version, parent);
    this.section = section;
    this.name = name;
    this.value = value;
    this.optional = optional;
  }

  get step(): string {
    return this.path;
  }

  get path(): string {
    return this.name === this.section && /^(os|cpu)$/.test(this.name) ? this.section : `${this.section}.${this.name}`;
  }

  override get span(): Span {
    return this.parent.spanOfKeys(this.path === this.section ? [this.section] : [this.section, this.name]);
  }

  override get isUnchanged(): boolean {
    return (
      this.value === this.counterpart?.value &&
      this.optional === this.counterpart.optional &&
      this.version.shared.skipUnchanged
    );
  }

  get coversCounterpart(): boolean {
    const other = this.counterpart?.value;
    if (other === undefined || other === this.value || this.section === "bin") return true;
    if (this.section === "os" || this.section === "cpu") {
      const platforms = ["unlisted", ...`${this.value} ${other}`.replaceAll("!", "").split(" ")];
      return platforms.every((platform) => admits(this.value, platform) || !admits(other, platform));
    }
    return rangeCovers(this.value, other);
  }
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

export function manifestEntriesOf(pkg: Package): ManifestEntry[] {
  const { manifest, name } = pkg.version.loaded.pkg;
  const pairs = (value: unknown): [string, string][] =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.entries(value).filter((pair): pair is [string, string] => typeof pair[1] === "string")
      : [];
  const commands = typeof manifest.bin === "string" ? { [name.replace(/^@.*\//, "")]: manifest.bin } : manifest.bin;
  const meta = Object(manifest.peerDependenciesMeta) as Record<string, { optional?: unknown } | undefined>;
  const platforms = (value: unknown): string => [value ?? []].flat().map(String).sort().join(" ") || "any";
  return [
    ...pairs(commands).map(([command, file]) => new ManifestEntry(pkg, "bin", command.replace(/^.*[/\\]/, ""), file)),
    ...pairs(manifest.engines).map(([engine, range]) => new ManifestEntry(pkg, "engines", engine, range)),
    ...pairs(manifest.peerDependencies).map(
      ([peer, range]) => new ManifestEntry(pkg, "peerDependencies", peer, range, meta[peer]?.optional === true),
    ),
    ...(["os", "cpu"] as const).map(
      (section) => new ManifestEntry(pkg, section, section, platforms(manifest[section])),
    ),
  ];
}
