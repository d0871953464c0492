// Hands a witness the type arguments that are worth a try at its place.
import type { Type } from "../../compiler/typescript.js";
import { labelsAt, labelsIn } from "../diff/canonical.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import type { Typed, TypeParameter } from "../model/place.js";
import { typeParametersAround } from "../model/type-parameters.js";
import { hasLostAny, withOtherReadings } from "./any-readings.js";
import { marker } from "./markers.js";
import { samplesAt } from "./samples.js";
import type { Offer } from "./snippets.js";
import { byStandIn, standInOf } from "./stand-ins.js";

/** One of the types that a kind of place has, such as a type parameter's default. */
export interface Aspect<P> {
  name: string;
  typeOf(place: P): Type | undefined;
  canonicalOf(place: P): string | null;
}

/** Offers the stand-ins arguments that reach each branch of either version's type. */
export function samplesMarker<P extends Typed | TypeParameter>(place: P, aspect: Aspect<P>): string {
  if (typeParametersAround(place).length === 0) return "";
  return marker(place, `${aspect.name} samples`, "", () => {
    let offer: Offer | undefined;
    return {
      kind: "samples",
      offer(): Offer {
        offer ??= offerAt(place, aspect);
        return offer;
      },
    };
  });
}

function offerAt<P extends Typed | TypeParameter>(place: P, aspect: Aspect<P>): Offer {
  const sides = [place, counterpartOf(place) as P | null].filter((each) => each !== null);
  const [before = "", after = ""] = sides.map((each) => aspect.canonicalOf(each) ?? "");
  const labels = new Set([before, after].flatMap(labelsIn));
  const focus = typeParametersAround(place).filter(({ type }) => labels.has(labelsAt(place).get(type.id) ?? ""));
  const subjects = sides.flatMap((side) => {
    const type = aspect.typeOf(side);
    return type ? { side, type } : [];
  });
  const { alone, together, toAny } = samplesAt(place, subjects, hasLostAny(before, after));
  const samples = byStandIn(alone);
  return {
    focus: focus.map(standInOf).join(),
    typesFor: (standIn) => samples.get(standIn) ?? [],
    atOnce: [...together.map(byStandIn), ...toAny.map(byStandIn).flatMap(withOtherReadings)],
  };
}
