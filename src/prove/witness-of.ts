import type { CompileError } from "./compile.js";
import { withoutChecks } from "./emptiness.js";
import { withExcuses } from "./excused.js";
import type { Witness, WitnessDiagnostic } from "./finding.js";
import { isTooLarge, isUndecided, type Proof } from "./proof.js";
import { witnessExtension } from "./witness-extension.js";

/** What a finished proof comes to. One that was cut off is never refuted, since a later variation might have proven it. */
export function witnessOf({ candidate: { witness, condition }, best, plain, cutOff }: Proof): Witness | null {
  if (witness === null) return null;
  const attempt = best?.attempt ?? plain;
  const program = {
    prover: "tsc",
    fileName: `witness.${witnessExtension(condition, attempt?.options)}` as const,
    code: withExcuses(withoutChecks(attempt?.code ?? ""), best?.excused ?? new Set()),
    compilerOptions: attempt?.options ?? {},
    diagnostics: withoutLines(best?.after),
  };
  // Only the findings that are reported need their hint.
  const hinted = <S extends object>(status: S): S & { hint: string } => ({
    ...status,
    get hint(): string {
      return witness.hint;
    },
  });
  if (best && !isUndecided(best) && !cutOff) {
    return Object.assign(hinted({ status: best.verdict === "refuted" ? "refuted" : "proven" } as const), program);
  }
  const reason = "failure" in witness ? witness.failure : (cutOff?.reason ?? reasonOf(best));
  const baselineDiagnostics = withoutLines(best?.before);
  return Object.assign(hinted({ status: "inconclusive" as const, reason, baselineDiagnostics }), program);
}

function withoutLines(errors: readonly CompileError[] = []): WitnessDiagnostic[] {
  return errors.map(({ code, message }) => ({ code, message }));
}

function reasonOf(outcome: Proof["best"]): string {
  if (isTooLarge(outcome)) return "a type that the witness needs is too large to write out";
  if (outcome?.verdict === "empty") return "the witness fails only by way of `never`, of which no user has a value";
  if (outcome?.verdict === "broken set-up")
    return "the witness's set-up fails against the current version, before its use";
  return outcome?.before.length
    ? "the witness does not compile against the baseline"
    : "the witness has no `// use` line";
}
