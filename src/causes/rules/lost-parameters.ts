import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import type { Labels, Suspect } from "../rule.js";

/** The parameters that one signature has lost, for those who call it and for those who write it. */
export function lostParameters({ place }: Suspect): Labels {
  const isLost = place.kind === "Parameter" && place.version.side === "baseline" && !counterpartOf(place);
  return isLost ? { shares: [`lost parameters ${place.parent.id}`] } : {};
}
