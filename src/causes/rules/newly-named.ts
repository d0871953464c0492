import { constraintCanonicalOf } from "../../api/diff/canonical.js";
import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { retypingOf } from "../../api/diff/retyping.js";
import { namesType } from "../../api/diff/swaps.js";
import { isOnlyIn } from "../../api/diff/written-names.js";
import { nodesOf } from "../../api/model/declarations.js";
import { isTyped, type TypeParameter } from "../../api/model/place.js";
import { typeParameterNameOf, typeParametersOf } from "../../api/model/type-parameters.js";
import { isIdentifier } from "../../api/program/syntax.js";
import { codeOf } from "../../api/program/type-syntax.js";
import type { ast } from "../../compiler/typescript.js";
import type { Labels, Suspect } from "../rule.js";

/** A type that is new in this release, and has taken the place of one text in many places: `Set<string>` became `Changes`. */
export function newlyNamed({ place, candidate }: Suspect): Labels {
  if (place.kind === "TypeParameter") return asDefault(place, candidate.lint);
  const [other, retyping] = isTyped(place) ? [counterpartOf(place), retypingOf(place)] : [];
  if (!other || !retyping) return {};
  const [before, name] = retyping;
  const isNew = isIdentifier(name) && namesType(other, name) && isOnlyIn(other.version, name);
  return isNew ? { shares: [`${before} became ${name}`] } : {};
}

/** The same for the default of type parameters of one name: `Failure = unknown` became `Failure = DefaultFailure`. */
function asDefault(parameter: TypeParameter, lint: string): Labels {
  const other = counterpartOf(parameter);
  if (!other || constraintCanonicalOf(parameter) !== constraintCanonicalOf(other)) return {};
  const [before, name = ""] = [parameter, other].map((each) =>
    codeOf((nodesOf(each)[0] as ast.TypeParameterDeclaration | undefined)?.defaultType),
  );
  const isOwnParameter = typeParametersOf(other.parent).map(typeParameterNameOf).includes(name);
  const isNew = isIdentifier(name) && !isOwnParameter && isOnlyIn(other.version, name);
  return isNew ? { shares: [`${lint} ${typeParameterNameOf(parameter)} = ${before} became ${name}`] } : {};
}
