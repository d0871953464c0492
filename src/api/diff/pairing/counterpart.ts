import { lazy } from "../../../remember.js";
import { basesOf } from "../../model/bases.js";
import { childrenOf, contentsOf } from "../../model/children.js";
import { itemKeyOf, itemsByKey } from "../../model/items.js";
import { indexSignaturesOf, membersOf } from "../../model/members.js";
import { type Base, isTyped, type Place, type Shape } from "../../model/place.js";
import { shapesIn } from "../../model/shapes.js";
import { signaturesOf } from "../../model/signatures.js";
import { qualifiedName } from "../../program/qualified-name.js";
import { otherPackageOf } from "../versions.js";
import { link, linkedTo, pairByKey, pairByStep } from "./links.js";
import { pairOnDemand } from "./pair-on-demand.js";
import { pairShapes } from "./pair-shapes.js";
import { pairSignatureParts, pairSignatures } from "./pair-signatures.js";

/** The same place in the other version. */
export function counterpartOf<P extends Place>(place: P): P | null {
  const linked = linkedTo(place);
  if (linked) return linked;
  const own: Place = place;
  if (own.kind === "Package") return otherPackageOf(own.version) as P;
  if (own.kind === "Item") {
    // Items pair on their own, so that listing all paths asks nothing about types.
    const holder = counterpartOf(own.parent);
    const other = holder && itemsByKey(holder).get(itemKeyOf(own));
    if (other) link(own, other);
  } else {
    const holder = counterpartOf<Place>(own.parent);
    if (holder && !pairOnDemand(own, holder)) pairChildren(own.version.side === "baseline" ? own.parent : holder);
  }
  return linkedTo(place);
}

/** The baseline's place, wherever the baseline has one. */
export function inBaseline<P extends Place>(place: P): P {
  return place.version.side === "baseline" ? place : (counterpartOf(place) ?? place);
}

const pairChildren = lazy((before: Place): void => {
  const like = <P extends Place>(place: P): P => counterpartOf(place) as P;
  if (before.kind === "Item") pairByStep(contentsOf(before), contentsOf(like(before)));
  else if (before.kind === "Signature") pairSignatureParts(before, like(before));
  else if (isTyped(before)) pairShapes(shapesIn(before), shapesIn(like(before)));
  else if (before.kind === "Shape") {
    const named = (shape: Shape): Place[] => [...basesOf(shape), ...membersOf(shape), ...indexSignaturesOf(shape)];
    pairByStep(named(before), named(like(before)));
    pairByKey(basesOf(before), basesOf(like(before)), nameInDependency);
    pairSignatures(signaturesOf(before), signaturesOf(like(before)));
  } else pairByStep(childrenOf(before), childrenOf(like(before)));
});

/** A dependency's type may move to another of its files, as it does whenever a bundler's hash changes. */
function nameInDependency({ version, name: { symbol } }: Base): string {
  const dependency = version.fileOf(symbol)?.dependency;
  return dependency ? `${dependency} ${qualifiedName(symbol).join(".")}` : "";
}
