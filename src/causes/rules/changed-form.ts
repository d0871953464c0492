import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { ancestorsOf, type Place, type Typed } from "../../api/model/place.js";
import { signaturesOf } from "../../api/model/signatures.js";
import { unionMembersOf, valueMeaningOf } from "../../api/model/typed.js";
import { isAccepted } from "../../api/usage/reach.js";
import type { Labels, Suspect } from "../rule.js";

/** What is no longer called, such as a method that became a getter, or the reverse; and an enum that became a union. */
export function changedForm({ place }: Suspect): Labels {
  const chain = [place, ...ancestorsOf(place)].map(inBaseline);
  const inItem = chain.slice(0, chain.findIndex(({ kind }) => kind === "Item") + 1);
  const holder = inItem.find(hasChangedForm) ?? inItem.find(isFunctionInOneVersion);
  // What a name is as a type has no part in what it is as a value.
  if (
    !holder ||
    (holder.kind === "Item" && holder.itemKind !== "Enum" && chain.some(({ kind }) => kind === "Definition"))
  )
    return {};
  const whole = `form ${holder.id}`;
  return place === holder || place.kind === "Value"
    ? { shares: [whole] }
    : { shares: [`in ${whole}`], repeats: [whole] };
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

/** A callback that gave way to options, or the reverse. */
function isFunctionInOneVersion(place: Place): boolean {
  const other = place.kind === "Shape" && isAccepted(place) && counterpartOf(place);
  return other ? signaturesOf(place).length > 0 !== signaturesOf(other).length > 0 : false;
}

function isCallable(place: Typed): boolean {
  return unionMembersOf(place).some((type) => type.getCallSignatures().length > 0);
}
