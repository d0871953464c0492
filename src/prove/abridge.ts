import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Attempt } from "./attempts.js";
import type { Compiled } from "./compile.js";
import { outcomesOf } from "./outcomes.js";
import type { Proof } from "./proof.js";

/** In characters. A longer witness is kept where no shorter one proves, so this changes no verdict. */
export const READABLE = 2000;

/** Gives each long proof the first of its shorter forms that proves too. */
export async function abridge(diff: PackageDiff, proofs: readonly Proof[], compiled: Compiled): Promise<void> {
  const chunk = diff.guard(() =>
    proofs.flatMap((proof) => {
      const whole = proof.best?.verdict === "proven" ? shorterThan(proof.best.attempt) : [];
      return whole.length > 0 ? { proof, whole, sifted: [], sieve: "current" as const } : [];
    }),
  );
  const results = chunk.length > 0 ? await outcomesOf(diff, chunk, compiled) : [];
  for (const [index, { proof }] of chunk.entries()) {
    proof.best = results[index]?.outcomes.find(({ verdict }) => verdict === "proven") ?? proof.best;
  }
}

/** Those that are short enough come first, and then the shortest of the rest. */
function shorterThan(attempt: Attempt): Attempt[] {
  if (attempt.code.length <= READABLE) return [];
  const forms = attempt
    .briefForms()
    .filter(({ code }) => code.length < attempt.code.length * 0.9 || code.length <= READABLE);
  const excess = ({ code }: Attempt): number => Math.max(0, code.length - READABLE);
  return forms
    .filter(({ code }, index) => forms.findIndex((each) => each.code === code) === index)
    .sort((a, b) => excess(a) - excess(b));
}
