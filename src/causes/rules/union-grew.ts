import { type Alternative, gainedAlternativesOf } from "../../api/diff/gained-alternatives.js";
import { isTyped } from "../../api/model/place.js";
import type { Labels, Suspect } from "../rule.js";

/**
 * Unions that are written out apart, and grow together. `A | B`, which gained `N`, repeats `A | B | C`, which gained `M` and
 * `N`. So does `"a" | "b"`, which gained `"n"`, if those are the variants' tags.
 */
export function unionGrew({ place }: Suspect): Labels {
  const growth = isTyped(place) && place.version.side === "baseline" ? gainedAlternativesOf(place) : undefined;
  if (!growth) return {};
  const labelsBy = (pick: (each: Alternative) => string | undefined): string[] =>
    (["gained", "kept"] as const).flatMap((verb) =>
      growth[verb].flatMap((each) => (pick(each) === undefined ? [] : `${verb} ${pick(each)}`)),
    );
  const partOf = labelsBy(({ name }) => name);
  // Two places that each had one type have no union in common.
  if (growth.kept.length === 1) return { partOf };
  return { shares: [`grew ${partOf.toSorted()}`], offers: [...partOf, ...labelsBy(({ tag }) => tag)], partOf };
}
