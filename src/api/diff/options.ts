import { TypeFlags } from "../../compiler/typescript.js";
import { isTyped, type Member, type Place, type Shape, type Typed } from "../model/place.js";
import { typeOf } from "../model/typed.js";
import { casesOf } from "../types/cases.js";
import { declarerOf, isOnlyInPart } from "../usage/given-in-part.js";
import { mirrorsOption } from "../usage/mirrored-option.js";
import { isAccepted } from "../usage/reach.js";
import { isOnlyHandedOut, isOnlyReadBack } from "../usage/read-back.js";
import { rolesOf } from "../usage/roles.js";
import { readsAlike, rootsOf } from "./cause.js";
import { unmatchedOf } from "./contrasts.js";
import { counterpartOf, inBaseline } from "./pairing/counterpart.js";

/** Whether it is, or lies in, an option of the baseline, and users get values from it in no other way. */
export function isInOption(place: Place): boolean {
  const own = holderOf(place);
  if (!own) return false;
  if (own.kind === "Shape") return isOnlyReadBack(own);
  // What an accepted place takes no more is reported there. Elsewhere nothing else would report it.
  if (!isAccepted(own) && !isOnlyWider(own) && !isEditedOption(own)) return false;
  if (own.kind !== "Member") return isOnlyReadBack(own);
  return (isOnlyReadBack(own) || isOptionInHandle(own) || isMirrorInBoth(own)) && !mayNowBeEmpty(own);
}

/** Whether it is, or lies in, what the baseline hands to callbacks, and users hand values to it in no other way. */
export function isInContext(place: Place): boolean {
  const own = holderOf(place);
  return own !== undefined && isOnlyHandedOut(own);
}

/** The baseline's place whose roles decide: a signature and its parameters go by their function, and what is new by its owner. */
function holderOf(place: Place): Typed | Shape | undefined {
  const own = inBaseline(place);
  if (["Signature", "Parameter", "ThisParameter"].includes(own.kind) || own.version.side === "current") {
    return own.parent && own.kind !== "Item" ? holderOf(own.parent) : undefined;
  }
  return isTyped(own) || own.kind === "Shape" ? own : undefined;
}

/** Options with required callbacks pass for a handle, so that the options inside them do not count as accepted. */
function isOptionInHandle(member: Member): boolean {
  const [roles, owner] = [rolesOf(member.version), declarerOf(member)];
  return (
    owner !== undefined &&
    !roles.has(owner, "accepted") &&
    !roles.isHandle(owner) &&
    isOnlyInPart(member.version, owner)
  );
}

/** A `Required<Options>` has it from options that are accepted, and it was edited there. */
function isEditedOption(place: Typed): boolean {
  const owner = place.kind === "Member" && place.facts.isMapped && !readsAlike(place) && declarerOf(place);
  return owner ? rolesOf(place.version).has(owner, "accepted") : false;
}

function isMirrorInBoth(member: Member): boolean {
  const other = counterpartOf(member);
  return other !== null && mirrorsOption(member) && mirrorsOption(other) && isOnlyWider(member);
}

/** Whether its union has grown and has lost nothing, through its own declaration and not through a mapped type around it. */
function isOnlyWider(place: Typed): boolean {
  const other = counterpartOf(place);
  if (!other || casesOf(typeOf(other)).length <= casesOf(typeOf(place)).length) return false;
  return !(readsAlike(place) && rootsOf(place).length === 0) && unmatchedOf(place).length === 0;
}

/** The package fills in what is left out of options that it gives back whole, and users read those without a check. */
function mayNowBeEmpty(member: Member): boolean {
  const isEmptiable = (each: Typed): boolean => casesOf(typeOf(each)).some(({ flags }) => flags & TypeFlags.Nullable);
  const other = counterpartOf(member);
  return other !== null && !isEmptiable(member) && isEmptiable(other) && !isOnlyReadBack(member.parent);
}
