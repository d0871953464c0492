import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Candidate } from "../lint/run-lint.js";
import { attemptsOf } from "./attempts.js";
import type { CompileError } from "./compile.js";
import type { Witness, WitnessDiagnostic } from "./finding.js";
import { type Outcome, outcomesOf } from "./outcomes.js";

/** A candidate whose witness has been compiled. */
export interface Trial {
  candidate: Candidate;
  witness: Witness | null;
  /** The witness fails before it gets to the place, so some other change is to blame. */
  isCollateral: boolean;
  /** Candidates of the same cause whose witnesses were not compiled, since this one proves it. */
  spared: Candidate[];
}

export function tryWitnesses(diff: PackageDiff, candidates: readonly Candidate[]): Trial[] {
  const first = outcomesOf(
    diff,
    candidates.map((candidate) => attemptsOf(diff, candidate, "likely")),
  );
  const second = outcomesOf(
    diff,
    candidates.map((candidate, index) => (isUndecided(first[index]) ? attemptsOf(diff, candidate, "others") : [])),
  );
  return candidates.map((candidate, index) => {
    const outcome = second[index] && !isUndecided(second[index]) ? second[index] : first[index];
    return {
      candidate,
      witness: witnessOf(candidate, outcome),
      isCollateral: outcome?.verdict === "collateral",
      spared: [],
    };
  });
}

function isUndecided(outcome: Outcome | undefined): boolean {
  return outcome?.verdict === "invalid" || outcome?.verdict === "broken set-up";
}

function witnessOf({ witness, condition }: Candidate, outcome: Outcome | undefined): Witness | null {
  if (witness === null) return null;
  const plain = (errors: readonly CompileError[] = []): WitnessDiagnostic[] =>
    errors.map(({ code, message }) => ({ code, message }));
  const program = {
    hint: witness.hint,
    fileName: condition === "require" ? ("witness.cts" as const) : ("witness.mts" as const),
    code: outcome?.attempt.code ?? "",
    compilerOptions: outcome?.attempt.options ?? {},
    diagnostics: plain(outcome?.after),
  };
  if (outcome && !isUndecided(outcome))
    return { status: outcome.verdict === "refuted" ? "refuted" : "proven", ...program };
  const reason = "failure" in witness ? witness.failure : reasonOf(outcome);
  return { status: "inconclusive", reason, baselineDiagnostics: plain(outcome?.before), ...program };
}

function reasonOf(outcome: Outcome | undefined): string {
  if (outcome?.verdict === "broken set-up")
    return "the witness's set-up fails against the current version, before its use";
  return outcome?.before.length
    ? "the witness does not compile against the baseline"
    : "the witness has no `// use` line";
}
