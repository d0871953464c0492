import type { Condition } from "../../compiler/consumer-project.js";
import { lazy } from "../../remember.js";
import { childrenOf } from "../model/children.js";
import { entryPointsOf, otherConditionOf } from "../model/entry-points.js";
import { furtherShapesIn, isFurther } from "../model/further-shapes.js";
import { isHiddenByInterop, isImportable, itemKeyOf, itemsByKey } from "../model/items.js";
import { conditionOf, pathOf, specifierOf } from "../model/names.js";
import { ancestorsOf, entryOf, type Item, isTyped, type Package, type Place } from "../model/place.js";
import { isPublicApi } from "../model/public-api.js";
import { readyToOpen } from "../model/ready.js";
import { itemOf } from "../model/shapes.js";
import {
  type Held,
  heldKeyOf,
  isBorrowed,
  isForeignHeld,
  isHeld,
  isOfNamespace,
  isWrittenElsewhere,
  shapeKeyOf,
} from "../model/written-at.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { MAX_PLACE_DEPTH, MAX_PLACES, refuse } from "./walk.js";

/** Every entry point and export of one version, and the inside of each of its own declarations once. */
export const surfaceOf = lazy((pkg: Package) => listSurface(pkg, isPublicApi));

/** The same, with what is private or has a non-public tag. */
export const wholeSurfaceOf = lazy((pkg: Package) =>
  listSurface(pkg, (place) => place.kind !== "Item" || isImportable(place)),
);

/** What is public in this version, and not in the other. */
export const onlyIn = lazy((pkg: Package) =>
  surfaceOf(pkg).filter((place) => {
    const other = counterpartOf(place);
    return !other || !isPublicApi(other);
  }),
);

/** The other condition, if it has the same export in each version, so that the surface has listed only this one. */
export function sharedConditionOf(place: Place): Condition | null {
  const item = [place, ...ancestorsOf(place)].findLast((each) => each.kind === "Item");
  const entry = item && otherConditionOf(entryOf(item));
  const same = item && entry && itemsByKey(entry).get(itemKeyOf(item));
  if (!same || isHiddenByInterop(same)) return null;
  const inBoth = (own: Item): string => [own, counterpartOf(own)].map((each) => each && identityOf(each)).join();
  return inBoth(same) === inBoth(item) ? conditionOf(same) : null;
}

function listSurface(pkg: Package, isWanted: (place: Place) => boolean): Place[] {
  const listed: Place[] = [];
  const seen = new Set<string>();
  const waiting: Place[][] = [entryPointsOf(pkg), [], [], []];

  /** A declaration comes again only with another counterpart, or where another holder lacks it. */
  function isFirst<P extends Place>(place: P, keyOf: (each: P) => string, lackedBy?: string): boolean {
    const [own, other] = [`${place.kind} ${keyOf(place)}`, counterpartOf(place)];
    const pair = other ? `${own} = ${keyOf(other)}` : lackedBy ? `${own} not in ${lackedBy}` : own;
    const isSeen = seen.has(pair);
    seen.add(own).add(pair);
    return !isSeen;
  }

  function treat(place: Place): { isListed: boolean; isOpened: boolean } {
    const both = (is: boolean) => ({ isListed: is, isOpened: is });
    if (place.kind === "Item") {
      const isListed = !isHiddenByInterop(place) && isFirst(place, addressOf, otherHolderOf(place));
      const isForeign = Boolean(place.version.fileOf(place.symbol)?.dependency) && !place.extension;
      return { isListed, isOpened: isListed && !isForeign && isFirst(place, identityOf) };
    }
    if (place.kind === "Shape") {
      // The members of namespaces and enums have places of their own.
      const isOfItems = ["Namespace", "Enum"].includes(itemOf(place)?.itemKind ?? "");
      return both(
        !isOfItems && !isWrittenElsewhere(place) && (isFirst(place, shapeKeyOf) || itemOf(place) !== undefined),
      );
    }
    if (!isHeld(place)) return both(true);
    if (isForeignHeld(place) || isOfNamespace(place)) return both(false);
    if (isFirst(place, heldKeyOf, isBorrowed(place) ? undefined : otherHolderOf(place))) return both(true);
    // In another instance, `value: T` leads to other types.
    const isAround = (outer: Place): boolean => isHeld(outer) && heldKeyOf(outer) === heldKeyOf(place);
    return {
      isListed: false,
      isOpened:
        isTyped(place) && !(place.kind === "Member" && place.facts.isMethod) && !ancestorsOf(place).some(isAround),
    };
  }

  for (let rank = 0; rank >= 0; rank = waiting.findIndex((level) => level.length > 0)) {
    const level = waiting[rank] as Place[];
    waiting[rank] = [];
    const opened = level.filter((place) => {
      const { isListed, isOpened } = treat(place);
      if ((isListed && listed.push(place) > MAX_PLACES) || place.depth > MAX_PLACE_DEPTH) refuse(place);
      return isOpened;
    });
    readyToOpen([...opened, ...opened.flatMap((place) => counterpartOf(place) ?? [])]);
    for (const place of opened.flatMap(insideOf)) {
      if (isWanted(place)) waiting[rankOf(place)]?.push(place);
    }
  }
  return listed;
}

function insideOf(place: Place): readonly Place[] {
  return isTyped(place) ? [...childrenOf(place), ...furtherShapesIn(place)] : childrenOf(place);
}

/** The lower go first: a path that both versions have, and a declaration where it is written before where it is borrowed. */
function rankOf(place: Place): number {
  const isIndirect = isHeld(place) ? isBorrowed(place) : place.kind === "Shape" && isFurther(place);
  return (counterpartOf(place) ? 0 : 2) + Number(isIndirect);
}

/** The declaration of the module, namespace or shape that would hold it in the other version. */
function otherHolderOf({ parent }: Item | Held): string | undefined {
  const other = counterpartOf(parent);
  if (other?.kind === "Shape") return shapeKeyOf(other);
  const symbol = other?.kind === "Item" ? other.symbol : other?.module;
  return symbol && other?.version.names.identityOf(symbol);
}

const identityOf = ({ version, symbol, isValue }: Item): string => `${version.names.identityOf(symbol)} ${isValue}`;

/** The same under `import` and `require`. */
const addressOf = (item: Item): string => `${specifierOf(item)} ${pathOf(item)} ${identityOf(item)}`;
