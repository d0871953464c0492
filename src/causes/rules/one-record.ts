import type { Labels, Suspect } from "../rule.js";

/** A `Record<PropertyKey, Value>` has an index signature for each kind of key. */
export function oneRecord({ place, candidate: { lint } }: Suspect): Labels {
  const isOfRecord = place.kind === "IndexSignature" && place.parent.part.type.isMappedType();
  return isOfRecord ? { shares: [`${lint} record ${place.parent.id}`] } : {};
}
