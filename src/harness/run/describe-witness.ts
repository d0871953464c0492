import type { Witness, WitnessDiagnostic } from "../../prove/finding.js";

/** A witness's code, and what the compiler made of it against each side. */
export function describeWitness(witness: Witness): string {
  if (witness.code === "") return "";
  const code = witness.code
    .trimEnd()
    .split("\n")
    .map((line, index) => `${String(index + 1).padStart(3)} | ${line}`);
  if (witness.prover === "node") {
    const { thrown } = witness;
    return [...code, `against new: ${thrown ? `${thrown.code}: ${thrown.message}` : "no errors"}`].join("\n");
  }
  const againstOld = witness.status === "inconclusive" ? witness.baselineDiagnostics : [];
  return [...code, ...verdict("old", againstOld), ...verdict("new", witness.diagnostics)].join("\n");
}

function verdict(side: string, diagnostics: readonly WitnessDiagnostic[]): string[] {
  if (diagnostics.length === 0) return [`against ${side}: no errors`];
  return diagnostics.map(({ code, message }) => `against ${side}: TS${code}: ${message}`);
}
