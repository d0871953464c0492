import { TypeFlags } from "../../../compiler/typescript.js";
import { unmatchedOf } from "../../diff/contrasts.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { valueNameOf } from "../../model/names.js";
import type { Predicate, Typed } from "../../model/place.js";
import { asserts, guardedBy } from "../../model/signatures.js";
import { typeOf, unionMembersOf } from "../../model/typed.js";
import { parenthesize } from "../../program/syntax.js";
import { readerOf } from "../access-code.js";
import { argumentsWith, callExpression } from "../calls.js";
import { declared, localName, marker } from "../markers.js";
import { spellAt } from "../stand-ins.js";
import { spellingOf } from "../values.js";

/** A guard that tells a narrower type rules out less where it fails, so a variation of the `usual` use relies on what is left. */
export function orOtherBranch(predicate: Typed, usual: string): string {
  if (predicate.kind !== "Predicate") return usual;
  const [signature, parameter] = [predicate.parent, guardedBy(predicate)];
  if (!parameter || asserts(predicate) || !counterpartOf(predicate)) return usual;
  // What it no longer takes has a finding of its own.
  if (unmatchedOf(parameter).length > 0) return usual;
  const takesAll = (typeOf(parameter).flags & TypeFlags.AnyOrUnknown) !== 0;
  if (takesAll ? !onlyLosesCases(predicate) : !typeOf(parameter).isUnionType()) return usual;
  return marker(predicate, "other branch", "code", () => {
    const told = spellingOf(predicate);
    const whole = takesAll
      ? `${parenthesize(told)} | { other: true }`
      : spellAt(parameter, typeOf(parameter), { fidelity: "exact" });
    const value = declared(predicate, "either", valueNameOf(predicate), () => whole);
    const args = argumentsWith(parameter, value);
    const call = callExpression({ signature, callee: readerOf(signature.parent) as string, args });
    const use = `if (!${call}) {\nconst ${localName(predicate, "rest")}: Exclude<${whole}, ${told}> = ${value};\n}`;
    return { kind: "choice", group: "other branch", options: [usual, use] };
  });
}

/** Users may test anything, but a guard that tells more about the same values is no break. */
function onlyLosesCases(predicate: Predicate): boolean {
  const lost = unionMembersOf(predicate).length - unionMembersOf(counterpartOf(predicate) as Predicate).length;
  return lost > 0 && unmatchedOf(predicate).length === lost;
}
