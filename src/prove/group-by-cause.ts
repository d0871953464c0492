import { instanceStepsTo } from "../api/model/instance-shapes.js";
import type { Candidate } from "../lint/candidate.js";
import { remember } from "../remember.js";

/**
 * Puts candidates of one lint that share a cause, directly or through others, in one group, the shallowest first.
 * A path that needs certain type arguments comes after all that need none.
 */
export function groupByCause(
  candidates: readonly Candidate[],
  causesOf: (candidate: Candidate) => readonly string[],
): Candidate[][] {
  const leaders = candidates.map((_, index) => index);
  const leaderOf = (start: number): number => {
    let index = start;
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index] as number] as number;
    return index;
  };
  const firstWith = new Map<string, number>();
  for (const [index, candidate] of candidates.entries()) {
    for (const cause of causesOf(candidate))
      leaders[leaderOf(index)] = leaderOf(
        remember(firstWith, `${candidate.lint} ${candidate.takenFrom} ${cause}`, () => index),
      );
  }
  const groups = new Map<number, Candidate[]>();
  for (const [index, candidate] of candidates.entries()) remember(groups, leaderOf(index), () => []).push(candidate);
  const isInstance = ({ place }: Candidate): number => Number(Boolean(place && instanceStepsTo(place).length));
  return Array.from(groups.values(), (group) =>
    group.sort((a, b) => isInstance(a) - isInstance(b) || a.depth - b.depth),
  );
}
