import { causesOf } from "../../api/diff/cause.js";
import type { Labels, Placed } from "../rule.js";

/** Places that differ through one change. A changed name or base is one finding whichever lints see it. */
export function oneChange({ place, candidate }: Placed): Labels {
  const isForAnyLint = (kind: string): boolean => kind === "mention" || kind === "base";
  return {
    shares: causesOf(place).map(({ kind, key }) => `${isForAnyLint(kind) ? "" : candidate.lint} ${kind} ${key}`),
  };
}
