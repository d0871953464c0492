import { canonicalOf, signatureCanonicalOf } from "../../api/diff/canonical.js";
import { counterpartOf, inBaseline } from "../../api/diff/pairing/counterpart.js";
import { memberNameOf } from "../../api/model/members.js";
import { pathOf } from "../../api/model/names.js";
import { ancestorsOf, isTyped, type Member, type Place, type Typed } from "../../api/model/place.js";
import { isClass, isStatic, shapesIn } from "../../api/model/shapes.js";
import { signaturesOf } from "../../api/model/signatures.js";
import type { Labels, Suspect } from "../rule.js";

/**
 * For `export default { parse }`, declaration emit writes the type of `parse` out again. A finding in such a copy repeats the
 * same one in the exported function of that name.
 */
export function writtenOut({ place, candidate }: Suspect): Labels {
  const isGone = place.version.side === "baseline" && !counterpartOf(place);
  if (place.kind === "Item") return isGone && place.isValue ? { offers: [`gone ${place.name}`] } : {};
  const chain = [place, ...ancestorsOf(place)].map(inBaseline).reverse();
  const value = chain.find((each) => each.kind === "Value");
  if (!value) return {};
  const inside = chain.slice(chain.indexOf(value) + 1);
  const end = inside.findIndex((each) => each.kind !== "Shape" && !(each.kind === "Member" && mayBeCopy(each)));
  const copy = (end < 0 ? inside : inside.slice(0, end)).findLast((each) => each.kind === "Member");
  const holder = copy ?? value;
  if (parameterNamesOf(holder).length === 0) return {};
  const name = copy ? memberNameOf(copy) : value.parent.name;
  if (isGone && place === copy) return { repeats: [`gone ${name}`] };
  const owner = pathOf(place.version.side === "baseline" ? holder : (counterpartOf(holder) ?? holder));
  const label = JSON.stringify([
    candidate.lint,
    name,
    pathOf(place).slice(owner.length),
    [holder, counterpartOf(holder)].map((each) => each && parameterNamesOf(each)),
    [place, counterpartOf(place)].map(formOf),
  ]);
  return copy ? { repeats: [label] } : { offers: [label] };
}

/** A method of a class is written by hand. */
function mayBeCopy({ parent, facts }: Member): boolean {
  return !isClass(parent) || (isStatic(parent) && !facts.isMethod);
}

/** For each of its call signatures. */
function parameterNamesOf(place: Typed): string[][] {
  return shapesIn(place)
    .filter(({ part }) => part.route.length === 0)
    .flatMap(signaturesOf)
    .filter(({ invocation }) => invocation === "call")
    .map(({ facts }) => facts.parameters.map(({ name }) => name));
}

function formOf(place: Place | null): string | null {
  if (place?.kind === "Signature") return signatureCanonicalOf(place);
  return place && isTyped(place) ? canonicalOf(place) : null;
}
