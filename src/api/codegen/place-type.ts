import type { Shape, Typed } from "../model/place.js";
import { isOverloaded } from "../model/signatures.js";
import { typeParametersOf } from "../model/type-parameters.js";
import { unionMembersOf } from "../model/typed.js";
import { parenthesize } from "../program/syntax.js";
import { keyAsTypeOf } from "./keys.js";
import { referenceTo } from "./references.js";
import { instanceTypeOf } from "./stand-ins.js";

/** A shape's type by the way to it, such as `pkg.Request["headers"]`. It follows whichever version is compiled. */
export function typeByPathOf({ part, parent }: Shape): string | null {
  const whole = typeAt(parent);
  if (whole === null || part.route.length === 0) return whole;
  const isOnlyNullable =
    part.route.length === 1 && part.route[0]?.kind === "variant" && unionMembersOf(parent).length <= 2;
  return isOnlyNullable ? `NonNullable<${whole}>` : null;
}

function typeAt(place: Typed): string | null {
  if (place.kind === "Definition") return instanceTypeOf(place.parent);
  if (place.kind === "Value") return `typeof ${referenceTo(place.parent)}`;
  if (place.kind === "Member") {
    const holder = typeByPathOf(place.parent);
    return holder && `${parenthesize(holder)}[${keyAsTypeOf(place)}]`;
  }
  if (place.kind !== "Parameter" && place.kind !== "Result") return null;
  const signature = place.parent;
  const callee =
    isOverloaded(signature) || typeParametersOf(signature).length > 0 ? null : typeByPathOf(signature.parent);
  if (callee === null) return null;
  const isCall = signature.invocation === "call";
  if (place.kind === "Result") return `${isCall ? "ReturnType" : "InstanceType"}<${callee}>`;
  return `${isCall ? "" : "Constructor"}Parameters<${callee}>[${place.position}]`;
}
