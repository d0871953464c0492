import { instanceStepsTo } from "../model/instance-shapes.js";
import { ancestorsOf, type Member, type Place } from "../model/place.js";
import { typeOf } from "../model/typed.js";
import { isAny } from "../types/type-node.js";
import { counterpartOf, inBaseline } from "./pairing/counterpart.js";

/**
 * Whether the walk passes through a place in an instance and does not list it. The computed type around it is compared as a
 * whole, so only what assignability lets pass there is left to show.
 */
export function isOnlyPassed(place: Place): boolean {
  const steps = instanceStepsTo(place);
  // A lookup leaves its objects to their own places.
  if (steps.every((step) => step.kind === "instance" && step.of.isIndexedAccessType())) return false;
  // The one in `F extends (...args: any[]) => any` only says that any function will do.
  if (place.kind === "Parameter" && place.facts.rest && steps.some(({ kind }) => kind === "constraint")) return true;
  const other = counterpartOf(place);
  if (!other && place.version.side === "baseline")
    return !["Member", "IndexSignature", "Parameter"].includes(place.kind);
  if (place.kind === "Member" && isAny(typeOf(inBaseline(place) as Member))) return false;
  if (place.kind === "Member" && other?.kind === "Member" && place.facts.readonly !== other.facts.readonly)
    return false;
  return !isHandedToMethod(place, steps.length);
}

/** The parameters of a method are compared both ways, so either may do. `depth` counts the instance steps to the place. */
function isHandedToMethod(place: Place, depth: number): boolean {
  return [place, ...ancestorsOf(place)].some((each) => {
    const holder = each.kind === "Parameter" ? each.parent.parent.parent : undefined;
    return holder?.kind === "Member" && holder.facts.isMethod && instanceStepsTo(holder).length === depth;
  });
}
