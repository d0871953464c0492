import { normalForm } from "../program/code-text.js";
import { pairByKey, pairByLikeness } from "./place.js";
import type { Signature } from "./signature.js";
import type { Typed } from "./typed.js";

/**
 * Overloads pair by their text and by their form, wherever they stand, and then by likeness. Where one was split or
 * several were merged, there is no telling, and they stay without counterparts.
 */
export function pairSignatures(before: readonly Signature[], after: readonly Signature[]): void {
  for (const kind of ["call", "construct"]) {
    const [old, next] = [before, after].map((all) => all.filter((each) => each.kind === kind)) as [
      Signature[],
      Signature[],
    ];
    if (old.length === 1 && next.length === 1) old[0]?.link(next[0] as Signature);
    pairByKey(old, next, ({ nodes }) => normalForm(nodes[0]?.getText() ?? "", null));
    const [restOld, restNew] = pairByKey(old, next, ({ canonical }) => canonical);
    const rivals = (one: Signature, others: Signature[]): number =>
      others.filter((other) => areRelated(one, other)).length;
    pairByLikeness(restOld, restNew, (a, b) =>
      areRelated(a, b) && rivals(a, restNew) === rivals(b, restOld) ? likeness(a, b) : 0,
    );
  }
}

/** They have the same type parameters, and the parameters that both have agree in name or in type. */
function areRelated(a: Signature, b: Signature): boolean {
  const generics = ({ typeParameter }: Signature): string =>
    typeParameter
      .map(({ name }) => name)
      .sort()
      .join();
  const agree = a.parameter.every((parameter, index) => {
    const other = b.parameter[index];
    return !other || other.name === parameter.name || textOf(other) === textOf(parameter);
  });
  return agree && generics(a) === generics(b) && Math.abs(a.parameter.length - b.parameter.length) <= 1;
}

function likeness(a: Signature, b: Signature): number {
  const equal = a.parameter.filter((each, index) => textOf(each) === textOf(b.parameter[index])).length;
  const closeness = (x: number, y: number): number => 1 / (1 + Math.abs(x - y));
  const sameResult = Number(textOf(a.result) === textOf(b.result));
  return (
    4 * equal +
    sameResult +
    2 * closeness(a.parameter.length, b.parameter.length) +
    closeness(a.position, b.position) / 10
  );
}

/** A part's canonical form is not to be had yet: it numbers type parameters as they pair. */
function textOf(part: Typed | null | undefined): string {
  return normalForm(part?.typeNode?.getText() ?? "", null);
}
