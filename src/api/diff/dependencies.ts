import { lazy } from "../../remember.js";
import { dependencyOf } from "../model/declaration.js";
import { ownMentionsOf } from "../model/mentions/mentions.js";
import type { Typed } from "../model/place.js";
import { canonicalOf } from "./canonical.js";
import { counterpartOf } from "./pairing/counterpart.js";

/** The dependencies whose types it names. */
export const dependenciesOf = lazy((place: Typed): string[] => {
  const { boundary, loaded } = place.version;
  const trusted = Array.from(
    canonicalOf(place).matchAll(/import\(((?:@[^/)]+\/)?[^/)]+)/g),
    ([, name]) => name as string,
  );
  // The canonical form writes out the types of a dependency that only one version imports.
  const isOneSided = (name: string | null): name is string => name !== null && !boundary.trustedDependencies.has(name);
  const mentions = loaded.files.all.some(({ dependency }) => isOneSided(dependency)) ? ownMentionsOf(place) : [];
  const others = mentions.map(({ declaration }) => declaration && dependencyOf(declaration)).filter(isOneSided);
  return [...new Set([...trusted, ...others])].sort();
});

export function newDependenciesOf(place: Typed): string[] {
  const other = counterpartOf(place);
  const known = other ? dependenciesOf(other) : [];
  return dependenciesOf(place).filter((name) => !known.includes(name));
}
