import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import type { Place, Typed } from "../../api/model/place.js";
import { unionMembersOf, valueMeaningOf } from "../../api/model/typed.js";
import type { Labels, Suspect } from "../rule.js";

/** A method that became a getter, a function that became a plain value, or an enum that became a union. The reverse too, for the first two. */
export function changedForm({ place }: Suspect): Labels {
  const holder = place.kind === "Value" || place.kind === "EnumMember" ? place.parent : place;
  if (!hasChangedForm(holder)) return {};
  return place.kind === "EnumMember"
    ? { shares: [`members ${holder.id}`], repeats: [`form ${holder.id}`] }
    : { shares: [`form ${holder.id}`] };
}

function hasChangedForm(place: Place): boolean {
  const other = counterpartOf(place);
  if (place.kind === "Member" && other?.kind === "Member") {
    return place.facts.isMethod !== other.facts.isMethod && isCallable(place) !== isCallable(other);
  }
  if (place.kind !== "Item" || other?.kind !== "Item" || place.itemKind === other.itemKind) return false;
  if (place.itemKind === "Enum") return true;
  const [before, after] = [valueMeaningOf(place), valueMeaningOf(other)];
  return before !== null && after !== null && isCallable(before) !== isCallable(after);
}

function isCallable(place: Typed): boolean {
  return unionMembersOf(place).some((type) => type.getCallSignatures().length > 0);
}
