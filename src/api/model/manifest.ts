import { posix } from "node:path";
import { readText } from "../../read-text.js";
import { lazy } from "../../remember.js";
import { type Span, spanOfKeys } from "../program/span.js";
import { type ManifestEntry, newPlace, type Package } from "./place.js";

export const manifestText = lazy(({ version }: Package) => {
  const { directory, label } = version.loaded.pkg;
  return readText(`${directory}/package.json`, `${label}/package.json`);
});

export function spanInManifest(pkg: Package, keys: readonly string[]): Span {
  return spanOfKeys(pkg.version.side, manifestText(pkg), keys);
}

export function hasExports({ version }: Package): boolean {
  return version.loaded.layout.hasExports;
}

/** The keys of `package.json` that lead to it. */
export function keysOf({ section, name }: ManifestEntry): string[] {
  return section === "os" || section === "cpu" ? [section] : [section, name];
}

/** Without `bin`, npm installs every file below `directories.bin` that is not hidden. */
function commandsInFolder({ version: { loaded } }: Package): Record<string, string> {
  const folder: unknown = Object(loaded.pkg.manifest.directories).bin;
  if (typeof folder !== "string" || folder === "") return {};
  const start = posix.join("/", folder, "/").slice(1);
  const files = loaded.layout.files.filter((file) => file.startsWith(start) && !posix.basename(file).startsWith("."));
  return Object.fromEntries(files.map((file) => [file, file]));
}

export const manifestEntriesOf = lazy((pkg: Package): ManifestEntry[] => {
  const { manifest, name } = pkg.version.loaded.pkg;
  const entry = (section: ManifestEntry["section"], name: string, value: string, optional = false): ManifestEntry =>
    newPlace("ManifestEntry", pkg, { section, name, value, optional });
  const pairs = (value: unknown): [string, string][] =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.entries(value).filter((pair): pair is [string, string] => typeof pair[1] === "string")
      : [];
  const commands =
    typeof manifest.bin === "string"
      ? { [name.replace(/^@.*\//, "")]: manifest.bin }
      : manifest.bin || commandsInFolder(pkg);
  const meta = Object(manifest.peerDependenciesMeta) as Record<string, { optional?: unknown } | undefined>;
  const platforms = (value: unknown): string => [value ?? []].flat().map(String).sort().join(" ") || "any";
  return [
    ...pairs(commands).map(([command, file]) => entry("bin", command.replace(/^.*[/\\]/, ""), file)),
    ...pairs(manifest.engines).map(([engine, range]) => entry("engines", engine, range)),
    ...pairs(manifest.peerDependencies).map(([peer, range]) =>
      entry("peerDependencies", peer, range, meta[peer]?.optional === true),
    ),
    ...(["os", "cpu"] as const).map((section) => entry(section, section, platforms(manifest[section]))),
  ];
});
