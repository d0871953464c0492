import type { PackageDiff } from "../../api/diff/package-diff.js";
import { READABLE } from "../abridge.js";
import type { Attempt } from "../attempts.js";
import { type CompileError, nothingCompiled } from "../compile.js";
import { withoutChecks } from "../emptiness.js";
import { withExcuses } from "../excused.js";
import { outcomesOf, type Portion } from "../outcomes.js";
import type { Outcome } from "../verdict.js";
import { shorterFormsOf } from "./shorter-forms.js";

/** A witness that is still long after this many stays as it has become, so this changes no verdict. */
const MAX_ROUNDS = 8;
/** One that is longer than this after two rounds is given up, since the others would not make it readable. */
const HOPELESS = 10 * READABLE;

interface Pruning {
  best: Outcome;
  /** The keys of the cuts that have spoilt the proof. */
  spoilt: Set<string>;
}

/**
 * Cuts the types in long proofs down to what they need. A shorter form counts if it proves with an error of
 * the same kind. Gives the outcomes in their order.
 */
export async function prune(diff: PackageDiff, proven: readonly Outcome[]): Promise<Outcome[]> {
  const all = proven.map((best): Pruning => ({ best, spoilt: new Set() }));
  const compiled = nothingCompiled();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const open = all.filter(({ best }) => {
      const { length } = withoutChecks(codeOf(best));
      return length > READABLE && (round < 2 || length <= HOPELESS);
    });
    const chunk = diff.guard(() => open.map((each) => portionOf(diff, each))).filter(({ whole }) => whole.length > 0);
    if (chunk.length === 0) break;
    const results = await outcomesOf(diff, chunk, compiled);
    for (const [index, { pruning, whole, keys }] of chunk.entries()) {
      const kinds = pruning.best.after.map(kindOf);
      for (const outcome of results[index]?.outcomes ?? []) {
        if (outcome.verdict === pruning.best.verdict && outcome.after.every((error) => kinds.includes(kindOf(error)))) {
          pruning.best = outcome;
          break;
        }
        pruning.spoilt.add(keys[whole.indexOf(outcome.attempt)] as string);
      }
    }
  }
  return all.map(({ best }) => best);
}

function portionOf(diff: PackageDiff, pruning: Pruning): Portion & { pruning: Pruning; keys: string[] } {
  const { best, spoilt } = pruning;
  const forms = shorterFormsOf(diff.baseline.version.compiler, codeOf(best), best.after, spoilt);
  const whole = forms.map(({ code }): Attempt => ({ ...best.attempt, code, copies: [], standIns: [] }));
  return { pruning, whole, keys: forms.map(({ key }) => key), sifted: [], sieve: "current" };
}

function codeOf({ attempt, excused }: Outcome): string {
  return withExcuses(attempt.code, excused);
}

/** The compiler has a code of its own for two types that it prints alike. */
function kindOf({ code }: CompileError): number {
  return code === 2719 ? 2322 : code;
}
