import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { retypingOf } from "../../api/diff/retyping.js";
import { namesType } from "../../api/diff/swaps.js";
import { isOnlyIn } from "../../api/diff/written-names.js";
import { isTyped } from "../../api/model/place.js";
import { isIdentifier } from "../../api/program/syntax.js";
import type { Labels, Suspect } from "../rule.js";

/** A type that is new in this release, and has taken the place of one text in many places: `Set<string>` became `Changes`. */
export function newlyNamed({ place }: Suspect): Labels {
  const [other, retyping] = isTyped(place) ? [counterpartOf(place), retypingOf(place)] : [];
  if (!other || !retyping) return {};
  const [before, name] = retyping;
  const isNew = isIdentifier(name) && namesType(other, name) && isOnlyIn(other.version, name);
  return isNew ? { shares: [`${before} became ${name}`] } : {};
}
