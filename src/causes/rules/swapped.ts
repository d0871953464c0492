import { inBaseline } from "../../api/diff/pairing/counterpart.js";
import { retypingOf } from "../../api/diff/retyping.js";
import { type Swap, swapOf } from "../../api/diff/swaps.js";
import { ancestorsOf, isTyped, type Place } from "../../api/model/place.js";
import { shapesIn } from "../../api/model/shapes.js";
import type { Labels, Suspect } from "../rule.js";

/** One type in the place of another is one cause, however many members differ, and wherever the same swap was made. */
export function swapped({ place }: Suspect): Labels {
  const around = swapAround(place);
  if (around) return { shares: [`inside ${around.key}`], follows: [`swapped ${around.key}`] };
  const swap = swapAt(place);
  return swap ? { shares: [`swapped ${swap.key}`] } : {};
}

/** The outermost. */
function swapAround(place: Place): Swap | undefined {
  const shapes = ancestorsOf(place).flatMap((each) => (each.kind === "Shape" ? inBaseline(each) : []));
  return shapes.map(swapOf).findLast(Boolean);
}

/** Only where the new name is the whole edit, so not where `A` became `B | null`. */
function swapAt(place: Place): Swap | undefined {
  const retyping = isTyped(place) && retypingOf(place);
  if (!retyping) return undefined;
  const [before, after] = retyping;
  const isWholeEdit = ({ names: [old, next] }: Swap): boolean =>
    before.replace(/[\p{ID_Continue}$]+/gu, (word) => (word === old ? next : word)) === after;
  return shapesIn(place)
    .map(swapOf)
    .find((swap) => swap && isWholeEdit(swap));
}
