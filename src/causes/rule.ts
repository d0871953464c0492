import type { Place } from "../api/model/place.js";
import type { Trial } from "../prove/try-witnesses.js";

/** A trial with its place, which is the baseline's wherever the baseline has one. */
export interface Placed extends Trial {
  place: Place;
  /** Only where another trial has the same lint and path. */
  message: string | undefined;
}

/** What is known of a finding before its witness is compiled. */
export type Suspect = Pick<Placed, "place" | "candidate">;

/** Findings meet through labels. A label is a text that means the same wherever it stands. */
export interface Labels {
  /** Two findings that share one of these are the same finding, seen at two places. */
  shares?: readonly string[];
  /** What it accounts for in others. */
  offers?: readonly string[];
  /** A finding that offers one of these makes it one more place where that one shows. */
  repeats?: readonly string[];
  /** A finding that offers all of these does the same. */
  partOf?: readonly string[];
  /** A finding that offers one of these makes it needless. */
  follows?: readonly string[];
}

/** One way in which a finding can be the effect of another. */
export type Rule = (finding: Placed) => Labels;

/** Whether its witness, if it has one, fails at its own place. */
export function isSound({ witness, isCollateral }: Placed): boolean {
  return witness?.status !== "inconclusive" && !isCollateral;
}
