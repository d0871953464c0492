import { inBaseline } from "../../api/diff/pairing/counterpart.js";
import { swapAt, swapOf } from "../../api/diff/swaps.js";
import { ancestorsOf, isTyped } from "../../api/model/place.js";
import type { Labels, Suspect } from "../rule.js";

/** One type in the place of another is one cause, however many members differ, and wherever the same swap was made. */
export function swapped({ place }: Suspect): Labels {
  const shapes = ancestorsOf(place).flatMap((each) => (each.kind === "Shape" ? inBaseline(each) : []));
  const outermost = shapes.map(swapOf).findLast(Boolean);
  if (outermost) return { shares: [`inside ${outermost}`], follows: [`swapped ${outermost}`] };
  const swap = isTyped(place) && swapAt(place);
  return swap ? { shares: [`swapped ${swap}`] } : {};
}
