import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { retypingOf } from "../../api/diff/retyping.js";
import { namesType } from "../../api/diff/swaps.js";
import { isOnlyIn } from "../../api/diff/written-names.js";
import { isTyped } from "../../api/model/place.js";
import type { Labels, Suspect } from "../rule.js";

/** A generic that is new in this release, and was put around types in many places: `T` became `Sealed<T>`, and nothing else. */
export function wrapped({ place }: Suspect): Labels {
  if (!isTyped(place)) return {};
  const [other, retyping] = [counterpartOf(place), retypingOf(place)];
  if (!other || !retyping) return {};
  const [before, after] = retyping.map((text): string[] => text.match(/[\p{ID_Continue}$]+|=>|\S/gu) ?? []);
  const wrapper = after?.find((word, index) => after[index + 1] === "<" && !before?.includes(word));
  if (!after || !wrapper || unwrap(after, wrapper).join(" ") !== before?.join(" ")) return {};
  return namesType(other, wrapper) && isOnlyIn(other.version, wrapper) ? { shares: [`wrapped in ${wrapper}`] } : {};
}

function unwrap(tokens: readonly string[], wrapper: string): string[] {
  /** For each `<` that is open, whether it stays. */
  const open: boolean[] = [];
  return tokens.filter((token, index) => {
    if (token === "<") open.push(tokens[index - 1] !== wrapper);
    return token === "<" ? open.at(-1) : token === ">" ? open.pop() : token !== wrapper;
  });
}
