import { lazy, remember } from "../../remember.js";
import { extendingFilesOf, hasTypes, otherConditionOf } from "../model/entry-points.js";
import { instanceStepsTo } from "../model/instance-shapes.js";
import { isNamespace, scopeOf } from "../model/items.js";
import { stepOf } from "../model/names.js";
import type { EntryPoint, Item, Member, Place, Shape } from "../model/place.js";
import { declarationOf, hasMember, itemOf, opaqueNameOf, structureOf } from "../model/shapes.js";
import { identityOf } from "../program/nodes.js";
import { isPicking } from "../types/instances/picked.js";
import type { PropertyFacts } from "../types/property-facts.js";
import type { Version } from "../types/version.js";
import { refusesExcess, type Write } from "../usage/access.js";
import { isGivenInPart } from "../usage/given-in-part.js";
import { isAccepted, isProduced, writeOf } from "../usage/reach.js";
import { hidesNoMore } from "./choices.js";
import { isInContext, isInOption } from "./options.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { samenessOf } from "./sameness/sameness.js";
import { itemOutlineOf, mayDiffer } from "./unchanged.js";
import { isUnderscored } from "./underscored.js";
import { versionsOf } from "./versions.js";

/** Places of the baseline that are known to hold the same differences. Only the first of them is opened, or listed if they are members. */
export class Twins {
  /** For each place that was opened, those that were not for its sake. */
  readonly byFirst: Map<Place, Place[]> = new Map();
  readonly #firstsByKey = new Map<string, Place[]>();

  /** Whether an earlier place stands for this one, which is then noted as its twin. */
  hasFirst(place: Place): boolean {
    const holderOf = (each: Place): Place => (each.kind === "Member" ? each.parent : each);
    const own = holderOf(place);
    const covers = (other: Place): boolean =>
      standsFor(other, own) && (other.kind !== "Shape" || hidesNoMore(other, own as Shape));
    const first = this.#firstsOf(place)?.find((each) => covers(holderOf(each)) && haveSameRoles(each, place));
    if (first) remember(this.byFirst, first, () => []).push(place);
    return first !== undefined;
  }

  addFirst(place: Place): void {
    this.#firstsOf(place)?.push(place);
  }

  #firstsOf(place: Place): Place[] | undefined {
    const key = keyOf(place);
    return key === undefined ? undefined : remember(this.#firstsByKey, `${place.kind} ${key}`, () => []);
  }
}

/** A member can have a role that its holder lacks, as the place for a listener has in a handle. */
function haveSameRoles(first: Place, later: Place): boolean {
  if (first.kind !== "Member" || later.kind !== "Member") return true;
  return [isProduced, isAccepted, isInOption].every((fact) => fact(first) === fact(later));
}

/** Whether all that `later` could show counts as much at `first`. A role can take a search of the whole API, so ask last. */
export function standsFor(first: Place, later: Place): boolean {
  if (first.kind !== "Shape" || later.kind !== "Shape") return true;
  // What is only a warning under one path may be denied under another.
  if (isUnderscored(first) && !isUnderscored(later)) return false;
  // A witness for certain type arguments is more likely to go astray than one that needs none.
  if (instanceStepsTo(first).length > 0 && instanceStepsTo(later).length === 0) return false;
  const isLeftOut = ({ key }: PropertyFacts): boolean => !hasMember(first, key.text);
  if (first.part.route.some(isPicking) && structureOf(later).properties.some(isLeftOut)) return false;
  const facts = [isProduced, isAccepted, isGivenInPart, isInOption, isInContext];
  // A lost option shows in `run({ retry })`, and not in `run(() => ({ retry }))`.
  const showsLoss = (shape: Shape): boolean => isAccepted(shape) && refusesExcess(writeOf(shape) as Write);
  return facts.every((fact) => fact(first) === fact(later)) && (showsLoss(first) || !showsLoss(later));
}

/** Whether one exported type stands in the place of another. */
export function isSwapped(shape: Shape): boolean {
  const other = counterpartOf(shape);
  const [before, after] = [opaqueNameOf(shape), other ? opaqueNameOf(other) : ""];
  return before !== "" && after !== "" && before !== after;
}

function keyOf(place: Place): string | undefined {
  if (place.kind === "EntryPoint") return entryTwinKeyOf(place);
  if (place.kind === "Item") return itemTwinKeyOf(place);
  if (place.kind === "Member") return memberTwinKeyOf(place);
  // An item's own shape has what others of its type lack, such as protected members.
  if (place.kind !== "Shape" || itemOf(place)) return undefined;
  const other = counterpartOf(place) as Shape;
  const [a, b] = [place.part.type, other.part.type];
  // The place that holds a swap compares the two types as wholes, with their arguments.
  const isOfDeclarations = isSwapped(place) || samenessOf(versionsOf(place.version)).differsAsAnyInstance(a, b);
  return isOfDeclarations ? `${declarationOf(place)} ${declarationOf(other)}` : `${a.id} ${b.id}`;
}

/** Each variant of `(A | B) & Common` has the members of `Common` again, as each `Attributes<Element>` has most of the others'. */
function memberTwinKeyOf(own: Member): string | undefined {
  if (itemOf(own.parent) || !counterpartOf(own)) return undefined;
  const keyOf = ({ facts: { symbol, type, optional, readonly } }: Member): string =>
    `${identityOf(symbol)} ${symbol.name} ${type.id} ${optional} ${readonly}`;
  return `${keyOf(own)} ${keyOf(counterpartOf(own) as Member)}`;
}

/** A module's copies have the same exports, so those of the first are all that is read. */
const defaultsOf = lazy((_: Version) => new Map<string, boolean>());

/** Which module it is in either version, and all else that its items depend on. */
export function entryTwinKeyOf(own: EntryPoint): string {
  const sides = [own, counterpartOf(own)].map((entry) => {
    if (!entry?.module) return entry && stepOf(entry);
    const other = otherConditionOf(entry);
    const { module, version } = entry;
    const identity = version.names.identityOf(module);
    const hasDefault = remember(
      defaultsOf(version),
      identity,
      () => version.exports.named(module, "default") !== undefined,
    );
    const interop = hasDefault ? `${entry.resolved.condition} ${other && hasTypes(other)}` : "";
    return `${identity} ${interop} ${entry.ambient ? "" : extendingFilesOf(entry)}`;
  });
  return sides.join(" ");
}

function itemTwinKeyOf(own: Item): string {
  const sides = [own, counterpartOf(own)].map(
    (item) =>
      item &&
      `${item.version.names.identityOf(item.symbol)} ${itemOutlineOf(item)} ${isNamespace(item)} ${scopeOf(item)}`,
  );
  return `${sides.join(" ")} ${mayDiffer(own)}`;
}
