import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { indexSignaturesOf } from "../../api/model/members.js";
import { isAccepted } from "../../api/usage/reach.js";
import type { Labels, Suspect } from "../rule.js";

/**
 * The keys that a type declares where it had an index signature are one finding, and repeat the loss of that. One that users
 * must now write is a break of its own.
 */
export function declaredKeys({ place, candidate: { lint } }: Suspect): Labels {
  if ((place.kind !== "Member" && place.kind !== "IndexSignature") || counterpartOf(place)) return {};
  const before = place.version.side === "baseline" ? place.parent : counterpartOf(place.parent);
  const label = `keys of ${inBaseline(place.parent).id}`;
  if (place.kind === "IndexSignature") return before === place.parent ? { offers: [label] } : {};
  const isDeclared = before && before !== place.parent && indexSignaturesOf(before).length > 0;
  const isKey = isDeclared && (place.facts.optional || !isAccepted(before));
  return isKey ? { shares: [`${lint} ${label}`], repeats: [label] } : {};
}
