import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { itemsIn } from "../../api/model/items.js";
import type { Item } from "../../api/model/place.js";
import type { Labels, Suspect } from "../rule.js";

/**
 * A class or a function stays, and the namespace that was merged with it goes with all its contents. Or a namespace loses all
 * its values, and is no value itself any more.
 */
export function emptiedNamespace({ place }: Suspect): Labels {
  if (place.kind !== "Item" || place.version.side !== "baseline") return {};
  const holder = place.parent.kind === "Item" ? place.parent : undefined;
  const other = holder && counterpartOf(holder);
  const lostWith = other && (itemsIn(other).length === 0 || (place.isValue && losesValues(holder))) ? [holder] : [];
  return { shares: [...lostWith, ...(losesValues(place) ? [place] : [])].map(({ id }) => `emptied ${id}`) };
}

function losesValues(item: Item): boolean {
  return item.itemKind === "Namespace" && item.isValue && counterpartOf(item)?.isValue === false;
}
