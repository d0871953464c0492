/** `prepare` is everything before the API is read: config, downloads, builds. Merging findings is part of `proofs`. */
export type Phase = "prepare" | "load" | "walk" | "queries" | "proofs";

/** Where a check spent its time, summed over its packages. */
export interface Timings {
  milliseconds: Record<Phase, number>;
  counts: {
    /** Rows that the lints' queries gave. */
    candidates: number;
    /** Candidates that another of the same cause spoke for. */
    spared: number;
    /** Candidates whose witness was tried. */
    witnesses: number;
    /** Forms of those witnesses, the plain ones included. */
    variations: number;
    programs: number;
  };
}
