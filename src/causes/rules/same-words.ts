import type { Labels, Placed } from "../rule.js";

/** Findings that say the same of the same source text, such as of one type wherever it is named. */
export function sameWords({ candidate: { lint, location, message } }: Placed): Labels {
  return { shares: [`${lint} says ${JSON.stringify(location)} ${message}`] };
}
