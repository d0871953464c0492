import { lazy } from "../../remember.js";
import { nodesOf } from "../model/declarations.js";
import { membersOf } from "../model/members.js";
import type { Member, Typed, TypeParameter } from "../model/place.js";
import { shapeNameOf } from "../model/shapes.js";
import { defaultOf } from "../model/type-parameters.js";
import { categoryOf, isOptional, typeOf } from "../model/typed.js";
import { mentionsIn } from "../usage/mentions.js";
import { canonicalOf, defaultCanonicalOf } from "./canonical.js";
import { type Growth, GrowthComparer } from "./growth-comparer.js";
import { counterpartOf, inBaseline } from "./pairing/counterpart.js";

/** Null where it is the same, or differs in any other way as well. */
export function growthOf(place: Typed): Growth | null {
  return growthFrom(inBaseline(place) as Typed);
}

const growthFrom = lazy((before: Typed): Growth | null => {
  const after = counterpartOf(before);
  if (!after || canonicalOf(before) === canonicalOf(after)) return null;
  if (isVacant(before)) return "union";
  if (isOptional(before) !== isOptional(after)) return null;
  return new GrowthComparer(before, after).compare(typeOf(before), typeOf(after)) || null;
});

/**
 * Whether it is a member that holds `never`, the union of no cases. An optional one may be what tells its type from another
 * variant, so that must be written where nothing else can stand.
 */
function isVacant(place: Typed): boolean {
  if (place.kind !== "Member" || categoryOf(place) !== "never") return false;
  const shape = place.parent;
  return !isOptional(place) || (shapeNameOf(shape) === null && shape.part.route.length === 0);
}

/** The same for the default of a generic type. That may grow only where any other argument may. */
export function defaultGrowthOf(parameter: TypeParameter): Growth | null {
  const before = inBaseline(parameter);
  const [after, { parent, position, version }] = [counterpartOf(before), before];
  const [old, next] = [defaultOf(before), after && defaultOf(after)];
  if (!after || !old || !next || parent.kind !== "Item" || defaultCanonicalOf(before) === defaultCanonicalOf(after))
    return null;
  return (
    (mentionsIn(version).flowOf(parent.symbol, position).whole &&
      new GrowthComparer(before, after).compare(old, next)) ||
    null
  );
}

/** Whether it is new in a record, such as `Record<Kind, number>`, whose union of keys has grown and has lost none. */
export function isGainedKey(member: Member): boolean {
  const isKey = (each: Member): boolean => each.facts.isMapped && nodesOf(each).length === 0;
  const before = counterpartOf(member.parent);
  if (!before || member.version.side !== "current" || counterpartOf(member) || !isKey(member)) return false;
  const keys = membersOf(before).filter(isKey);
  // A required key among optional ones breaks code that never listed them all.
  return keys.length > 0 && keys.every((key) => counterpartOf(key) && isOptional(key) === isOptional(member));
}
