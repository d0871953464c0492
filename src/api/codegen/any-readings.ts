// `any` fits everything, so a witness that keeps it would prove nothing.
import type { EntryPoint } from "../model/place.js";
import { sharedMarker } from "./markers.js";
import { ANY } from "./snippets.js";

/** What a produced `any` is expected to be. Only `any` and `never` pass for it. */
export const PROBE = "{ anything: string }";

const READINGS = ["any", "unknown", PROBE];

/** As the argument for a type parameter with a constraint, it can only be read as that. */
export function anyMarker(entry: EntryPoint, which: keyof typeof ANY, constraint?: string): string {
  const options = READINGS.map((reading, at) => (at > 0 && constraint) || reading);
  return sharedMarker(entry, `${ANY[which]} ${constraint}`, "any", () => ({
    kind: "choice",
    group: ANY[which],
    options,
  }));
}

/** A variation again, for each other reading of every `any`. */
export function withOtherReadings(variation: ReadonlyMap<string, string>): Map<string, string>[] {
  return [...READINGS.keys()]
    .slice(1)
    .map((option) => new Map([...variation, [ANY.own, String(option)], [ANY.copied, String(option)]]));
}

/** Takes the canonical forms of both versions. */
export function hasLostAny(before: string, after: string): boolean {
  const countIn = (form: string): number => form.match(/\bany\b/g)?.length ?? 0;
  return countIn(before) > countIn(after);
}
