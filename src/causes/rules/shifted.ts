import { hasMoved, positionInCounterpartOf } from "../../api/diff/moves.js";
import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { spanOf } from "../../api/model/declarations.js";
import { pathOf, specifierOf } from "../../api/model/names.js";
import { startsAt } from "../../lint/location.js";
import type { Labels, Placed } from "../rule.js";

/** Parameters that have moved differ in every way from those now in their places. One that came or went is the cause. */
export function shifted({ place, candidate }: Placed): Labels {
  if (place.kind === "TypeParameter" && positionInCounterpartOf(place) !== place.position) {
    return { shares: [`shifted ${specifierOf(place)} ${pathOf(place.parent)}`] };
  }
  const sides = place.kind === "Parameter" ? [place, counterpartOf(place)].filter((each) => each !== null) : [];
  if (!place.parent || !sides.some(hasMoved)) return {};
  const { id } = inBaseline(place.parent);
  const isDisplacer = sides.some((each) => !hasMoved(each) && startsAt(candidate.location, spanOf(each)));
  return isDisplacer ? { shares: [`displaced ${id}`] } : { shares: [`shifted ${id}`], follows: [`displaced ${id}`] };
}
