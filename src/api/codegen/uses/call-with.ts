import { TypeFlags } from "../../../compiler/typescript.js";
import type { Parameter } from "../../model/place.js";
import { shapesIn } from "../../model/shapes.js";
import { isOmittable, isSpread, parametersOf, signaturesOf } from "../../model/signatures.js";
import { readerOf } from "../access-code.js";
import { callStatement } from "../calls.js";
import { controlled, marker } from "../markers.js";
import { HOLE } from "../snippets.js";
import { anythingFor } from "../values.js";

/** A longer list makes the witness inconclusive. */
const MAX_SPREAD = 8;

/**
 * A call with the hole as this argument. The other arguments fit whatever the hole makes of their types, as the listener
 * must in `on(event, listener)`, so that only the hole can fail.
 */
export function callWith(parameter: Parameter): string | null {
  const signature = parameter.parent;
  const callee = readerOf(signature.parent);
  if (callee === null) return null;
  const args = parametersOf(signature)
    .filter((each) => !isOmittable(each) || each.position <= parameter.position)
    .map((each) => (each === parameter ? HOLE : neutralArgument(each)));
  return controlled(
    signature,
    callStatement({ signature, callee, args, typeArguments: [] }),
    "call",
    () => `void ${callee};`,
  );
}

function neutralArgument(parameter: Parameter): string {
  return marker(parameter, "neutral", "value", () => {
    const anything = anythingFor(parameter);
    if (!isSpread(parameter)) {
      return { kind: "choice", group: "neutral", options: isListener(parameter) ? ["() => {}", anything] : [anything] };
    }
    // How many arguments a list such as `...args: Events[K]` takes depends on the hole.
    const options = Array.from({ length: MAX_SPREAD + 1 }, (_, count) => Array(count).fill(anything).join(", "));
    return { kind: "choice", group: "spread", options };
  });
}

function isListener(parameter: Parameter): boolean {
  // Node's `EventEmitter` takes any name, and computes a listener of type `never` for one that its map lacks.
  if (parameter.facts.type.isConditionalType()) return true;
  const signatures = shapesIn(parameter)
    .filter(({ part }) => part.route.length === 0)
    .flatMap(signaturesOf);
  const ignored = TypeFlags.Void | TypeFlags.AnyOrUnknown;
  return signatures.some(({ invocation, facts }) => invocation === "call" && facts.returnType.flags & ignored);
}
