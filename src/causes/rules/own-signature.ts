import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { ancestorsOf } from "../../api/model/place.js";
import { isSound, type Labels, type Placed } from "../rule.js";

/** A function that had an exported type is no longer of it. Where it had no members, what differs in its signature says why. */
export function ownSignature(finding: Placed): Labels {
  const { place } = finding;
  if (place.kind === "Base") {
    const wasIt = place.type === place.parent.part.type && !counterpartOf(place);
    const isBare = wasIt && place.version.types.structureOf(place.type).properties.length === 0;
    return isBare ? { follows: [`signature of ${place.parent.id}`] } : {};
  }
  const signatures = [place, ...ancestorsOf(place)].filter((each) => each.kind === "Signature");
  return isSound(finding) ? { offers: signatures.map(({ parent }) => `signature of ${inBaseline(parent).id}`) } : {};
}
