import { constraintCanonicalOf, defaultCanonicalOf } from "../../api/diff/canonical.js";
import { declarationCauses, readsAlike } from "../../api/diff/cause.js";
import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { typeNodeOf, typeSpanOf } from "../../api/model/declarations.js";
import { isTyped, type Place } from "../../api/model/place.js";
import { isConstant } from "../../api/model/typed.js";
import { startsAt } from "../../lint/location.js";
import type { Labels, Placed } from "../rule.js";

/**
 * Two lints that prove the same at one place. Or both point at one edited type, for those who read and who write it, on
 * whichever paths.
 */
export function sameProof({ place, witness, candidate: { location } }: Placed): Labels {
  if (witness?.status !== "proven") return {};
  const other = counterpartOf(place);
  const isAboutType =
    other &&
    isTyped(other) &&
    (typeNodeOf(other) || isConstant(other)) &&
    location.side === "current" &&
    startsAt(location, typeSpanOf(other));
  const proof = `at ${place.id} ${witness.code}`;
  if (!isAboutType && ![place, other].every(defaultsToConstraint)) return { shares: [proof] };
  const edits = readsAlike(place) ? [] : declarationCauses([other]).map(({ key }) => `type ${key}`);
  return { shares: [proof, `type ${place.id}`, ...edits] };
}

/** `T extends Row = Row` writes one type twice. */
function defaultsToConstraint(place: Place | null): boolean {
  return place?.kind === "TypeParameter" && defaultCanonicalOf(place) === constraintCanonicalOf(place);
}
