import { furtherShapesIn, isFurther } from "../../model/further-shapes.js";
import { instanceShapesIn, isInstanceShape } from "../../model/instance-shapes.js";
import { type Detail, isDetail, isTyped, type Place } from "../../model/place.js";
import { pairByStep } from "./links.js";
import { pairShapes } from "./pair-shapes.js";

/**
 * Pairs the list that a place is in, if it is no child of its parent. `other` is the parent's counterpart. False for
 * a child.
 */
export function pairOnDemand(place: Place, other: Place): boolean {
  if (isDetail(place)) {
    const list = place.listedBy as (holder: Place) => readonly Detail[];
    if (isFirstTime(place.parent, list)) pairByStep(list(place.parent), list(other));
    return true;
  }
  if (place.kind !== "Shape" || !isTyped(other)) return false;
  const list = isInstanceShape(place) ? instanceShapesIn : isFurther(place) && furtherShapesIn;
  if (!list) return false;
  const [before, after] = place.version.side === "baseline" ? [place.parent, other] : [other, place.parent];
  if (isFirstTime(before, list)) pairShapes(list(before), list(after));
  return true;
}

function isFirstTime({ memo }: Place, list: unknown): boolean {
  if (!memo.has(pairOnDemand)) memo.set(pairOnDemand, new Set());
  const paired = memo.get(pairOnDemand) as Set<unknown>;
  return paired.size < paired.add(list).size;
}
