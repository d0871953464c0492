// The way from the declarations of a version to its JavaScript, and back.
import { lazy } from "../../../remember.js";
import { conditionFor } from "../../model/deep-imports.js";
import { specifierOf } from "../../model/names.js";
import type { DeepImport, Package } from "../../model/place.js";
import { NODE } from "../../runtime/environments.js";
import { type Versions, versionsOf } from "../versions.js";
import { type CodeInput, CodePair, type CodeVersion } from "./code-pair.js";
import { entryAt, type RuntimeEntry } from "./runtime-entries.js";

const owners = new WeakMap<CodePair, Versions>();

export const codePairOf = lazy((versions: Versions): CodePair => {
  const [before, after] = [versions.baseline.version.loaded, versions.current.version.loaded];
  const inputOf = ({ pkg, roots }: typeof before): CodeInput["baseline"] => ({ pkg, offered: roots });
  const input = { baseline: inputOf(before), current: inputOf(after), skips: versions.skips };
  const pair = new CodePair(input, { baseline: before.layout, current: after.layout });
  owners.set(pair, versions);
  return pair;
});

export function codeOf({ version }: Package): CodeVersion {
  return codePairOf(versionsOf(version))[version.side];
}

export function runtimeEntryOf(place: DeepImport): RuntimeEntry {
  const { parent, subpath } = place;
  const offered = { subpath, specifier: specifierOf(place), listing: "module", keys: [] } as const;
  return entryAt(codeOf(parent), offered, conditionFor(subpath), NODE);
}

export function packageOf({ pair, side }: CodeVersion): Package {
  return (owners.get(pair) as Versions)[side];
}
