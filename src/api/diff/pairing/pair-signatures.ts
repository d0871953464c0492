import { lazy, remember } from "../../../remember.js";
import { childrenOf } from "../../model/children.js";
import { typeNodeOf } from "../../model/declarations.js";
import type { Signature, Typed, TypeParameter } from "../../model/place.js";
import { hasRest, parametersOf, resultOf } from "../../model/signatures.js";
import { typeParameterNameOf, typeParametersOf } from "../../model/type-parameters.js";
import { normalForm } from "../../program/code-text.js";
import { wordsOf } from "../../program/syntax.js";
import { link, pairByKey, pairByLikeness, pairByStep } from "./links.js";
import { signatureFormOf } from "./numbering.js";

/**
 * Overloads pair by their text and by their form, wherever they stand, and then by likeness. Where one was split or
 * several were merged, there is no telling, and they stay without counterparts.
 */
export function pairSignatures(before: readonly Signature[], after: readonly Signature[]): void {
  for (const invocation of ["call", "construct"]) {
    const [old = [], next = []] = [before, after].map((all) => all.filter((each) => each.invocation === invocation));
    if (old.length === 1 && next.length === 1) link(old[0] as Signature, next[0] as Signature);
    const [restOld, restNew] = pairByForm(
      ...pairByKey(old, next, ({ facts }) => normalForm(facts.node?.getText() ?? "", null)),
    );
    const counts = new Map<Signature, number>();
    const rivals = (one: Signature, others: Signature[]): number =>
      remember(counts, one, () => others.filter((other) => areRelated(one, other)).length);
    pairByLikeness(restOld, restNew, (a, b) =>
      areRelated(a, b) && rivals(a, restNew) === rivals(b, restOld) ? likeness(a, b) : 0,
    );
  }
}

/** A form can be vast, so it is not written for an overload that would pair in the same way without it. */
function pairByForm(before: readonly Signature[], after: readonly Signature[]): [Signature[], Signature[]] {
  const matches = (one: Signature, others: readonly Signature[]): Signature[] =>
    others.filter((other) => areRelated(one, other) || parametersOf(one).length === parametersOf(other).length);
  for (const one of before) {
    const [other, second] = matches(one, after);
    if (other && !second && areRelated(one, other) && matches(other, before).length === 1) link(one, other);
  }
  return pairByKey(before, after, signatureFormOf);
}

/** A rest parameter is the counterpart of all that it covers. */
export function pairSignatureParts(before: Signature, after: Signature): void {
  pairTypeParameters(typeParametersOf(before), typeParametersOf(after));
  const rest = (signature: Signature) => childrenOf(signature).filter(({ kind }) => kind !== "TypeParameter");
  pairByStep(rest(before), rest(after));
  for (const [mine, theirs] of [
    [before, after],
    [after, before],
  ] as const) {
    const last = hasRest(theirs) ? parametersOf(theirs).at(-1) : undefined;
    for (const parameter of parametersOf(mine).slice(parametersOf(theirs).length)) if (last) link(parameter, last);
  }
}

/**
 * Calls mostly infer type arguments, so one that has only moved is still the same. Where some are renamed, a name may have
 * passed to another, so it counts only if the same parameters mention it. The rest pair in order.
 */
function pairTypeParameters(before: readonly TypeParameter[], after: readonly TypeParameter[]): void {
  const names = new Set(after.map(typeParameterNameOf));
  const keepsAll = before.every((each) => names.has(typeParameterNameOf(each)));
  const keyOf = (each: TypeParameter): string => {
    const name = typeParameterNameOf(each);
    if (keepsAll) return name;
    const users = parametersOf(each.parent as Signature).filter((user) => wordsOf(textOf(user)).includes(name));
    return users.map(({ position }) => `${name} in ${position}`).join();
  };
  pairByKey(...pairByKey(before, after, keyOf), () => "in order");
}

/** They have the same type parameters, and the parameters that both have agree in name or in type. */
function areRelated(a: Signature, b: Signature): boolean {
  const [mine, theirs] = [parametersOf(a), parametersOf(b)];
  const agree = mine.every((parameter, index) => {
    const other = theirs[index];
    return !other || other.facts.name === parameter.facts.name || textOf(other) === textOf(parameter);
  });
  return agree && genericsOf(a) === genericsOf(b) && Math.abs(mine.length - theirs.length) <= 1;
}

function likeness(a: Signature, b: Signature): number {
  const [mine, theirs] = [parametersOf(a), parametersOf(b)];
  const text = (part: Typed | null | undefined): string => (part ? textOf(part) : "");
  const equal = mine.filter((each, index) => text(each) === text(theirs[index])).length;
  const closeness = (x: number, y: number): number => 1 / (1 + Math.abs(x - y));
  const sameResult = Number(text(resultOf(a)) === text(resultOf(b)));
  return 4 * equal + sameResult + 2 * closeness(mine.length, theirs.length) + closeness(a.position, b.position) / 10;
}

const genericsOf = lazy((signature: Signature) => typeParametersOf(signature).map(typeParameterNameOf).sort().join());

/** A part's canonical form is not to be had yet: it numbers type parameters as they pair. */
const textOf = lazy((part: Typed) => normalForm(typeNodeOf(part)?.getText() ?? "", null));
