import { TypeFlags } from "../../compiler/typescript.js";
import { deepCanonicalOf } from "../diff/canonical.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import type { Signature } from "../model/place.js";
import { overloadsOf, resultOf } from "../model/signatures.js";
import { later, marker, RELIED } from "./markers.js";
import { expectedOf } from "./values.js";

/**
 * What follows a call in a statement. A call that its overload now refuses may still compile, through another with a
 * looser result, so the witness is also tried relying on the result. That is left out where the overload's own result
 * has changed, which is another finding.
 */
export function reliedResultOf(signature: Signature): string {
  const [result, other] = [resultOf(signature), counterpartOf(signature)];
  const theirs = other && resultOf(other);
  if (!result || !theirs || signature.facts.returnType.flags & (TypeFlags.Void | TypeFlags.Unknown)) return "";
  if (
    overloadsOf(other)
      .slice(other.position)
      .every(({ facts }) => facts.returnType === other.facts.returnType)
  )
    return "";
  return marker(signature, "relied result", RELIED, () => {
    if (deepCanonicalOf(result) !== deepCanonicalOf(theirs)) return { kind: "choice", group: "relied", options: [""] };
    const relying = later(signature, "relying", () => ` satisfies ${expectedOf(result)}`);
    return { kind: "choice", group: "relied", options: ["", relying], narrowsStandIns: true };
  });
}
