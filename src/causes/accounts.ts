import type { Candidate } from "../lint/candidate.js";
import type { Accounts, Trial } from "../prove/try-witnesses.js";
import { labelsOf } from "./labels.js";
import { compareLists, type Rank, rankOf } from "./rank.js";

/** Tells the candidates that would be merged into a proven finding of any lint, even if they were proven themselves. */
export function openAccounts(candidates: readonly Candidate[]): Accounts {
  const ranks = new Map(candidates.map((candidate, order) => [candidate, rankOf(candidate, order)]));
  /** For each label that a proven finding offers, the best rank among those that do. */
  const offered = new Map<string, Rank>();
  const read = (trial: Trial): ReturnType<typeof labelsOf> & { rank: Rank } => ({
    ...labelsOf(trial, { acrossLints: true }),
    rank: ranks.get(trial.candidate) as Rank,
  });
  return {
    add(proven): void {
      const { offers, rank } = read(proven);
      for (const label of offers) if (compareLists(rank, offered.get(label) ?? rank) <= 0) offered.set(label, rank);
    },
    covers(ifProven): boolean {
      const { offers, repeats, follows, rank } = read(ifProven);
      return [...repeats, ...follows].some((label) => {
        const best = offered.get(label);
        // Of two that account for each other the better one is reported, whichever was proven first.
        return best !== undefined && (offers.includes(label) ? compareLists(best, rank) < 0 : best[0] <= rank[0]);
      });
    },
  };
}
