import { lazy } from "../../remember.js";
import { membersOf } from "../model/members.js";
import type { Shape, Typed } from "../model/place.js";
import { isExported } from "../model/shapes.js";
import { isSpread } from "../model/signatures.js";

/**
 * Whether its tuple holds the arguments of a listener, which need not declare them all: it is spread into a function, or
 * belongs to a table of events such as `{ open: [id: string]; close: [] }`.
 */
export function isArgumentList(place: Typed): boolean {
  return place.kind === "Parameter" ? isSpread(place) : place.kind === "Member" && isEventTable(place.parent);
}

/** A record of coordinates or ranges has tuples alone too, but seldom a name like this. */
const isEventTable = lazy((shape: Shape): boolean => {
  const { parent } = shape.parent;
  const isNamedSo = isExported(shape) && parent.kind === "Item" && /Event|Listener|Hook|Emit/.test(parent.name);
  return isNamedSo && membersOf(shape).every(({ facts }) => facts.type.isTupleType());
});
