// A type that has lost an optional member or an index signature stays assignable. These are the losses that have no place of their own.
import { lazy } from "../../remember.js";
import { indexSignaturesOf, membersOf } from "../model/members.js";
import type { Keyed, Member, Shape, Typed } from "../model/place.js";
import { hasMember, opaqueNameOf, shapesIn, structureOf } from "../model/shapes.js";
import { sortOf } from "../types/variants.js";
import { isAccepted, isProduced } from "../usage/reach.js";
import { isJudgedElsewhere } from "./judged-elsewhere.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { shapesByRoute } from "./pairing/pair-shapes.js";

export interface Loss {
  key: Keyed;
  /** Where only some variants of the other version's union lack it, one of those. */
  variant?: Shape;
}

/** One that users set in a literal. */
export function lostOptionOf(place: Typed): Loss | undefined {
  return lossesIn(place).find(({ key }) => isAccepted(key) && isWrittenAsLiteral(key.parent));
}

/** One that users read. */
export function lostReadableOf(place: Typed): Keyed | undefined {
  return lossesIn(place).find(({ key, variant }) => isProduced(key) && (variant || counterpartOf(key.parent)))?.key;
}

const lossesIn = lazy((place: Typed): Loss[] => {
  const other = counterpartOf(place);
  if (!other) return [];
  const theirs = shapesByRoute(shapesIn(other));
  return [...shapesByRoute(shapesIn(place))].flatMap(([route, own]) => {
    const rivals = theirs.get(route) ?? [];
    const kept = new Set(rivals.map(opaqueNameOf).filter(Boolean));
    const isSplit = rivals.length > 1 && own.length === 1;
    return own
      .filter((shape) => rivals.length > 0 && !kept.has(opaqueNameOf(shape)))
      .flatMap((shape) => [
        ...(isJudgedElsewhere(shape) ? lostWith(shape, rivals) : []),
        ...(isSplit ? lostInSome(shape, rivals) : []),
      ]);
  });
});

/** For a type that the walk does not open: it gave way to its base or to another variant, or it is not the package's. */
function lostWith(shape: Shape, rivals: readonly Shape[]): Loss[] {
  const members = membersOf(shape).filter((each) => !rivals.some((rival) => hasMember(rival, each.facts.key.text)));
  // To take an `Animal` in the place of a `Dog` is to take more.
  if (opaqueNameOf(shape) !== "" && members.some(({ facts }) => !facts.optional)) return [];
  const isOpen = rivals.some((each) => structureOf(each).indexes.length > 0);
  return [...members, ...(isOpen ? [] : indexSignaturesOf(shape))].map((key) => ({ key }));
}

/** For one object type that became a union of several. */
function lostInSome(shape: Shape, variants: readonly Shape[]): Loss[] {
  return membersOf(shape).flatMap((key) => {
    const variant = variants.find((each) => !hasMember(each, key.facts.key.text));
    return variant && variants.some((each) => hasMember(each, key.facts.key.text)) ? { key, variant } : [];
  });
}

/** Nobody writes out what an `Error` or a `Request` requires, or the methods of a variant that is gone. */
function isWrittenAsLiteral(shape: Shape): boolean {
  const { version } = shape;
  const isOwnData = ({ facts }: Member): boolean =>
    version.fileOf(facts.symbol)?.dependency === null && sortOf(version, facts.type) !== "function";
  return membersOf(shape).every((each) => each.facts.optional || isOwnData(each));
}
