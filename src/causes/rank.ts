import type { Candidate } from "../lint/candidate.js";

const LEVELS = ["deny", "warn", "allow"];

/** Among findings that are equally well proven, the lowest is the most telling. `order` is that of the candidates. */
export type Rank = [level: number, ...others: number[]];

export function rankOf({ level, depth, conditionCount }: Candidate, order: number): Rank {
  return [LEVELS.indexOf(level), depth, -conditionCount, order];
}

export function compareLists<T>(a: readonly T[], b: readonly T[]): number {
  const index = a.findIndex((each, at) => each !== b[at]);
  return index < 0 ? 0 : (a[index] as T) < (b[index] as T) ? -1 : 1;
}
