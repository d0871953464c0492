import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { typeNodeOf, typeSpanOf } from "../../api/model/declarations.js";
import { isTyped } from "../../api/model/place.js";
import { isConstant } from "../../api/model/typed.js";
import { startsAt } from "../../lint/location.js";
import type { Labels, Placed } from "../rule.js";

/** Two lints that prove the same at one place, or that both point at its new type, for those who read and who write it. */
export function sameProof({ place, witness, candidate: { location } }: Placed): Labels {
  if (witness?.status !== "proven") return {};
  const other = counterpartOf(place);
  const isAboutType =
    other &&
    isTyped(other) &&
    (typeNodeOf(other) || isConstant(other)) &&
    location.side === "current" &&
    startsAt(location, typeSpanOf(other));
  return { shares: [`at ${place.id} ${witness.code}`, ...(isAboutType ? [`type ${place.id}`] : [])] };
}
