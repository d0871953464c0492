import type { CutOff } from "../compiler/prover.js";
import type { Candidate } from "../lint/candidate.js";
import type { Witness } from "./finding.js";
import type { ProofCounts } from "./run-rounds.js";
import type { Outcome } from "./verdict.js";

/** A candidate whose witness has been compiled. */
export interface Trial {
  candidate: Candidate;
  witness: Witness | null;
  /** The witness fails before it gets to the place, so some other change is to blame. */
  isCollateral: boolean;
  /** Candidates of the same cause whose witnesses were not compiled, since this one proves it or was cut off. */
  spared: Candidate[];
  /** What its witness was made from. */
  outcome?: Outcome;
}

/** What proving cost, and what it had to leave undecided. */
export interface ProofLog extends ProofCounts {
  candidates: number;
  spared: number;
  cutOffs: (CutOff & { candidate: Candidate })[];
}
