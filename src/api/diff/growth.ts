// Whether a type has only grown. In doubt it has not, since growth is reported as a warning.
import type { Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { nodesOf } from "../model/declarations.js";
import { instanceShapesIn } from "../model/instance-shapes.js";
import { membersOf } from "../model/members.js";
import type { Member, Typed, TypeParameter } from "../model/place.js";
import { shapeDiscriminantOf, shapeNameOf, shapesIn } from "../model/shapes.js";
import { defaultOf } from "../model/type-parameters.js";
import { categoryOf, isConstant, isOptional, selfOf, typeOf } from "../model/typed.js";
import { isArgumentList } from "../usage/argument-list.js";
import { mentionsIn } from "../usage/mentions.js";
import { isAccepted } from "../usage/reach.js";
import { canonicalOf, defaultCanonicalOf, isDescribed } from "./canonical.js";
import { type Growth, GrowthComparer, type Setting } from "./growth-comparer.js";
import { lookupsIn } from "./lookups.js";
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
  return new GrowthComparer(before, after, settingOf(before)).compare(typeOf(before), typeOf(after)) || null;
});

function settingOf(before: Typed): Setting {
  const produced = instanceShapesIn(before).filter((shape) => !isAccepted(shape));
  const described = new Map<Type, Type>();
  for (const shape of [...shapesIn(before), ...lookupsIn(before).flatMap(({ shapes }) => shapes)].filter(isDescribed)) {
    const other = counterpartOf(shape);
    if (!other || !isDescribed(other)) continue;
    const tags = [shape, other].map(shapeDiscriminantOf);
    if (tags[0] === tags[1] || tags.includes("")) described.set(shape.part.type, other.part.type);
  }
  return {
    described,
    produced: new Map(produced.map((each) => [each.part.type, counterpartOf(each)?.part.type])),
    argumentList: isArgumentList(before) ? typeOf(before) : undefined,
    isConstantList: () => isConstant(before),
    selfAt: (place, type) => (type === typeOf(place as Typed) ? selfOf(place as Typed) : undefined),
  };
}

/** Nothing in a default has a place of its own. */
const OF_DEFAULT: Setting = {
  described: new Map(),
  produced: new Map(),
  isConstantList: ({ readonly }) => readonly,
  selfAt: () => undefined,
};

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
      new GrowthComparer(before, after, OF_DEFAULT).compare(old, next)) ||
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
