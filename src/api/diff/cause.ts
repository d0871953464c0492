import { lazy } from "../../remember.js";
import { instanceBasesOf, sourcesOf } from "../model/bases.js";
import { nodesOf } from "../model/declarations.js";
import { detailKeyOf } from "../model/detail-key.js";
import { stepOf } from "../model/names.js";
import { type Base, type Generic, isDetail, type Place } from "../model/place.js";
import { opaqueNameOf } from "../model/shapes.js";
import { isOfClass } from "../model/signatures.js";
import { typeParametersOf } from "../model/type-parameters.js";
import { baseCanonicalOf } from "./canonical.js";
import { counterpartOf, inBaseline } from "./pairing/counterpart.js";
import { versionsOf } from "./versions.js";

/** What changed, so that a place differs. One change can go by several of these. */
export interface Cause {
  /**
   * - `declaration`: its own declaration, which other paths lead to as well.
   * - `mention`: the changed declarations that its own, unchanged one mentions.
   * - `mapping`: what a mapped type makes all the members of its shape from.
   * - `base`: a base that is given other type arguments.
   * - `swap`: a type around it that has taken the place of another.
   */
  kind: "declaration" | "mention" | "mapping" | "base" | "swap";
  /** The same for every place that has this cause. */
  key: string;
}

export const causesOf = lazy((own: Place): Cause[] => {
  if (isDetail(own)) return declarationCauses([own]);
  const place = inBaseline(own);
  const other = counterpartOf(place);
  const bases = explainersOf(place)
    .filter((each) => each.kind === "Base")
    .map(inBaseline);
  // Two types that each drop its base are two causes.
  const causes = declarationCauses([bases.every(counterpartOf) ? place : null, other]);
  if (rootsOf(place).length > 0) causes.push({ kind: "mention", key: rootsOf(place).join() });
  const isMadeByMapping =
    place.kind === "Member" && other?.kind === "Member" && !place.facts.isMapped && other.facts.isMapped;
  // It is made from a key, or from a dependency's member, so the package has no text for it that could have changed.
  const isOnlyMapped =
    place.kind === "Member" && place.facts.isMapped && nodesOf(place).every((node) => !place.version.spanOf(node));
  if ((readsAlike(place) || isMadeByMapping || isOnlyMapped) && place.parent?.kind === "Shape") {
    causes.push({ kind: "mapping", key: `${inBaseline(place.parent).id}` });
  }
  const isRebased = (base: Base): boolean => baseCanonicalOf(base) !== baseCanonicalOf(counterpartOf(base) ?? base);
  for (const { id } of bases.filter(isRebased)) causes.push({ kind: "base", key: `${id}` });
  const swapped = explainersOf(place).find((each) => {
    const replacement = counterpartOf(each);
    return each.kind === "Shape" && (replacement?.kind !== "Shape" || opaqueNameOf(each) !== opaqueNameOf(replacement));
  });
  if (swapped) causes.push({ kind: "swap", key: `${inBaseline(swapped).id}` });
  return causes;
});

export function declarationCauses(places: readonly (Place | null)[]): Cause[] {
  return places.flatMap((place): Cause[] => {
    if (place && isDetail(place)) return [{ kind: "declaration", key: detailKeyOf(place) }];
    const [node] = place ? nodesOf(place) : [];
    if (!place || !node) return [];
    return [
      { kind: "declaration", key: `${place.version.side} ${node.getSourceFile().path} ${node.pos} ${node.kind}` },
    ];
  });
}

/** Whether the declaration of a place inside an item has the same text in both versions. */
export const readsAlike = lazy((place: Place): boolean => {
  const other = counterpartOf(place);
  if (!other || place.kind === "Item") return false;
  return versionsOf(place.version).changes.readAlike(nodesOf(place), nodesOf(other));
});

/** The changed declarations that such a place mentions. */
export const rootsOf = lazy((place: Place): string[] => {
  const [node] = readsAlike(place) ? nodesOf(place) : [];
  return node ? versionsOf(place.version).changes.rootsOf(node) : [];
});

/** The places whose own finding would account for one here: those around it, and the bases and type parameters that shape it. */
export const explainersOf: (place: Place) => readonly Place[] = lazy((place: Place) =>
  place.parent ? [...shapersOf(place), place.parent, ...explainersOf(place.parent)] : [],
);

function shapersOf(place: Place): Place[] {
  const inBoth = (owner: Generic): Place[] =>
    [owner, counterpartOf(owner)].flatMap((each) => (each ? typeParametersOf(each) : []));
  switch (place.kind) {
    case "Value":
    case "Definition":
    case "Parameter":
    case "ThisParameter":
    case "Result":
    case "Predicate":
      return inBoth(place.parent);
    case "Member": {
      const steps = sourcesOf(place).map(stepOf);
      return [...sourcesOf(place), ...instanceBasesOf(place.parent).filter((base) => steps.includes(stepOf(base)))];
    }
    // A class without a constructor of its own has those of its base.
    case "Signature": {
      const isOwn = nodesOf(place).some(({ parent }) => nodesOf(place.parent).includes(parent));
      return isOfClass(place) && !isOwn ? instanceBasesOf(place.parent) : [];
    }
    default:
      return [];
  }
}
