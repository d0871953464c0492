// `any` fits everything, so a witness that keeps it would prove nothing.
import type { EntryPoint } from "../model/place.js";
import { sharedMarker } from "./markers.js";
import { ANY } from "./snippets.js";

/** What a produced `any` is expected to be. Only `any` and `never` pass for it. */
export const PROBE = "{ anything: string }";

const READINGS = ["any", "unknown", PROBE];

export function anyMarker(entry: EntryPoint, which: keyof typeof ANY): string {
  return sharedMarker(entry, ANY[which], "any", () => ({ kind: "choice", group: ANY[which], options: READINGS }));
}

/** A variation again, for each other reading of every `any`. */
export function withOtherReadings(variation: ReadonlyMap<string, string>): Map<string, string>[] {
  return [...READINGS.keys()]
    .slice(1)
    .map((option) => new Map([...variation, [ANY.own, String(option)], [ANY.copied, String(option)]]));
}
