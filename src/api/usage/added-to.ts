import type { TsSymbol } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import type { Shape } from "../model/place.js";
import { itemOf, structureOf } from "../model/shapes.js";
import type { Version } from "../types/version.js";
import { isNamedLikeInput } from "./additions.js";
import { mentionsIn } from "./mentions.js";
import { Roles } from "./roles.js";

const provenRolesIn = lazy((version: Version) => new Roles(version, { assumesNothing: true }));

/**
 * Whether it is an interface that the package adds to in a `declare` block, and whose values come from its owner, as those
 * of `Window` and of a map of tags do.
 */
export function isOnlyAddedTo(shape: Shape): boolean {
  const [item, { version }] = [itemOf(shape), shape];
  if (!item?.extension?.name || isNamedLikeInput(item.name)) return false;
  const theirs = structureOf(shape).properties.filter(({ symbol }) => version.fileOf(symbol)?.dependency !== null);
  if (theirs.length > 0 && theirs.every(({ optional }) => optional)) return false;
  const hasMethods = theirs.some(({ isMethod, optional }) => isMethod && !optional);
  return hasMethods || !isTakenByPackage(version, item.symbol);
}

function isTakenByPackage(version: Version, symbol: TsSymbol): boolean {
  const holders = Array.from(mentionsIn(version).of(symbol), (mention) => version.fileOf(mention.symbol));
  return holders.some((file) => file?.dependency === null) && provenRolesIn(version).has(symbol, "written");
}
