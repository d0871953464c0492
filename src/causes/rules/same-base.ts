import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { isOnlyIn } from "../../api/diff/written-names.js";
import { baseNameOf } from "../../api/model/bases.js";
import type { Base } from "../../api/model/place.js";
import { declarationOf } from "../../api/model/shapes.js";
import type { Labels, Suspect } from "../rule.js";

/** One base of one declaration that is exported under several names, or a base that all have lost because it is gone. */
export function sameBase({ place, candidate: { lint } }: Suspect): Labels {
  if (place.kind !== "Base") return {};
  if (isGone(place)) return { shares: [`${lint} extends ${baseNameOf(place)}`] };
  const subtype = declarationOf(place.parent);
  return ["", "mapped"].includes(subtype) ? {} : { shares: [`${lint} ${subtype} extends ${baseNameOf(place)}`] };
}

function isGone(base: Base): boolean {
  const { version, name } = base;
  if (version.side !== "baseline" || !version.fileOf(name.symbol) || counterpartOf(base)) return false;
  return isOnlyIn(version, name.symbol.name);
}
