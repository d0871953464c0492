import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { signaturesOf } from "../../api/model/signatures.js";
import type { Labels, Suspect } from "../rule.js";

/** Overloads that were all edited, where the function has as many as before, are one finding. Each that is lost is its own. */
export function reworkedOverloads({ place }: Suspect): Labels {
  if (place.kind !== "Signature" || place.version.side !== "baseline") return {};
  const other = counterpartOf(place.parent);
  const count = signaturesOf(place.parent).length;
  return other && count > 1 && signaturesOf(other).length >= count ? { shares: [`reworked ${place.parent.id}`] } : {};
}
