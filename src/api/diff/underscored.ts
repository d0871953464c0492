import { lazy } from "../../remember.js";
import { isAbstractMember } from "../model/members.js";
import type { Member, Place } from "../model/place.js";
import { isWritten } from "../usage/reach.js";
import { counterpartOf } from "./pairing/counterpart.js";

/** Whether it is, or lies in, a member whose name starts with `_`, unless users must now write that member. */
export const isUnderscored: (place: Place) => boolean = lazy((place: Place): boolean => {
  if (place.parent && isUnderscored(place.parent)) return true;
  if (place.kind !== "Member" || place.facts.key.kind !== "name" || !place.facts.key.text.startsWith("_")) return false;
  const other = counterpartOf(place);
  const [before, after] = place.version.side === "baseline" ? [place, other] : [other, place];
  return !after || !isNewlyDemanded(before, after);
});

/** Code that never names the member stops compiling all the same. */
function isNewlyDemanded(before: Member | null, after: Member): boolean {
  if (isAbstractMember(after)) return !before || !isAbstractMember(before);
  const owner = counterpartOf(after.parent);
  return !after.facts.optional && (before?.facts.optional ?? true) && owner !== null && isWritten(owner);
}
