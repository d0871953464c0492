import { counterpartOf } from "../api/diff/pairing/counterpart.js";
import { remember } from "../remember.js";
import type { Candidate } from "./candidate.js";

/** Leaves out the candidates that the baseline has too: those with the same entry point, path and message. */
export function withoutOld(current: readonly Candidate[], baseline: readonly Candidate[]): Candidate[] {
  const [before, now] = [grouped(baseline), grouped(current)];
  return current.filter((candidate) => {
    const [old, alike = []] = [before.get(keyOf(candidate)), now.get(keyOf(candidate))];
    if (!old) return true;
    // Overloads share a path. If there are more of them now, the new ones are told by their counterparts.
    if (mostUnderOneCondition(alike) <= mostUnderOneCondition(old)) return false;
    const wasThere = ({ place }: Candidate): boolean =>
      place !== null && old.some((each) => each.place === counterpartOf(place));
    return !wasThere(candidate) || alike.every(wasThere);
  });
}

const keyOf = ({ entry, path, message }: Candidate): string => JSON.stringify([entry, path, message]);

function grouped(candidates: readonly Candidate[]): Map<string, Candidate[]> {
  const groups = new Map<string, Candidate[]>();
  for (const candidate of candidates) remember(groups, keyOf(candidate), () => []).push(candidate);
  return groups;
}

function mostUnderOneCondition(candidates: readonly Candidate[]): number {
  const required = candidates.filter(({ condition }) => condition === "require").length;
  return Math.max(required, candidates.length - required);
}
