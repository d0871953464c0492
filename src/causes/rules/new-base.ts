import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { sourcesOf } from "../../api/model/bases.js";
import type { Labels, Suspect } from "../rule.js";

/** The members that a new base brings are one finding, and repeat the loss of a base whose place it takes. */
export function newBase({ place }: Suspect): Labels {
  if ((place.kind !== "Base" && place.kind !== "Member") || counterpartOf(place)) return {};
  const rebased = `rebased ${inBaseline(place.parent).id}`;
  if (place.kind === "Base") return place.version.side === "baseline" ? { offers: [rebased] } : {};
  const base = place.version.side === "current" ? sourcesOf(place).find((each) => !counterpartOf(each)) : undefined;
  return base ? { shares: [`brought by ${base.id}`], repeats: [rebased] } : {};
}
