import type { Accounts, Trial } from "../prove/try-witnesses.js";
import { labelsOf } from "./labels.js";
import { levelRankOf } from "./merge-causes.js";

/** Tells the candidates that would be merged into a proven finding of any lint, even if they were proven themselves. */
export function openAccounts(): Accounts {
  /** For each label that a proven finding offers, the most severe level among those that do. */
  const offered = new Map<string, number>();
  const labels = (trial: Trial): ReturnType<typeof labelsOf> => labelsOf(trial, { acrossLints: true });
  return {
    add(proven): void {
      const level = levelRankOf(proven.candidate);
      for (const label of labels(proven).offers) offered.set(label, Math.min(level, offered.get(label) ?? level));
    },
    covers(ifProven): boolean {
      const [{ repeats, follows }, level] = [labels(ifProven), levelRankOf(ifProven.candidate)];
      return [...repeats, ...follows].some((label) => (offered.get(label) ?? Number.POSITIVE_INFINITY) <= level);
    },
  };
}
