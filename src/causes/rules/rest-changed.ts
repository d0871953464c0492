import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { spanOf } from "../../api/model/declarations.js";
import { startsAt } from "../../lint/location.js";
import type { Labels, Suspect } from "../rule.js";

/** `...parts: string[]` that became `parts: string[]` is also required, and of another type. A finding about the whole signature says it best. */
export function restChanged({ place, candidate }: Suspect): Labels {
  const other = place.kind === "Parameter" ? counterpartOf(place) : null;
  if (place.kind !== "Parameter" || !other || other.facts.rest === place.facts.rest) return {};
  const [whole, part] = [`rest ${place.id}`, `at rest ${place.id}`];
  return startsAt(candidate.location, spanOf(other.parent))
    ? { shares: [whole] }
    : { shares: [part], repeats: [whole] };
}
