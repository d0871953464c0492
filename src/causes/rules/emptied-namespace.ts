import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { itemsIn } from "../../api/model/items.js";
import type { Labels, Suspect } from "../rule.js";

/** A class or a function stays, and the namespace that was merged with it goes with all its contents. */
export function emptiedNamespace({ place }: Suspect): Labels {
  if (place.kind !== "Item" || place.parent.kind !== "Item" || place.version.side !== "baseline") return {};
  const other = counterpartOf(place.parent);
  return other && itemsIn(other).length === 0 ? { shares: [`emptied ${place.parent.id}`] } : {};
}
