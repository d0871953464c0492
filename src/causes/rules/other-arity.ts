import { isSound, type Labels, type Placed } from "../rule.js";

/** A reference gives too few type arguments, or too many. */
const ARITY_ERRORS = new Set([2314, 2315, 2707]);

/** A witness that fails only where it names a type with its old number of arguments repeats the finding at that type. */
export function otherArity(finding: Placed): Labels {
  const { place, witness } = finding;
  if (place.kind === "TypeParameter" && place.parent.kind === "Item")
    return isSound(finding) ? { offers: [`arity of ${place.parent.symbol.name}`] } : {};
  const errors = witness?.status === "proven" ? witness.diagnostics : [];
  if (!errors.every(({ code }) => ARITY_ERRORS.has(code))) return {};
  return { repeats: errors.map(({ message }) => `arity of ${/'([^'<]*)/.exec(message)?.[1]}`) };
}
