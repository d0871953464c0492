import { canonicalOf } from "../../api/diff/canonical.js";
import { explainersOf, readsAlike } from "../../api/diff/cause.js";
import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { isTyped, type Place } from "../../api/model/place.js";
import { isSound, type Labels, type Placed } from "../rule.js";

/** Nothing is reported inside a type or a base that was replaced, nor for unchanged text under a changed type parameter. */
export function replaced(finding: Placed): Labels {
  const { place } = finding;
  const around = explainersOf(place).map((each) => inBaseline(each).id);
  const kinds = readsAlike(place) ? ["replaced", "generic"] : ["replaced"];
  const own = place.kind === "TypeParameter" ? "generic" : isReplaced(place) ? "replaced" : undefined;
  return {
    offers: own && isSound(finding) ? [`${own} ${place.id}`] : [],
    follows: kinds.flatMap((kind) => around.map((id) => `${kind} ${id}`)),
  };
}

function isReplaced(place: Place): boolean {
  if (!isTyped(place)) return place.kind === "Base";
  const other = counterpartOf(place);
  return other !== null && canonicalOf(place) !== canonicalOf(other);
}
