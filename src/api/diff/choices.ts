// Where users hand a value to a union or to overloads, another alternative may take what its own type now refuses.
import { TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { pathOf, stepOf } from "../model/names.js";
import type { Parameter, Shape } from "../model/place.js";
import { declarationOf, shapesAround } from "../model/shapes.js";
import { overloadsOf, parametersOf } from "../model/signatures.js";
import { typeOf } from "../model/typed.js";
import { casesOf } from "../types/cases.js";
import { discriminatorOf, variantOf } from "../types/variants.js";
import { isAccepted } from "../usage/reach.js";
import { counterpartOf } from "./pairing/counterpart.js";

/**
 * Whether no choice on the way to `first` could hide a break that shows at `later`. Comparing every choice would open a type
 * once for each path, so all but the nearest are counted.
 */
export function hidesNoMore(first: Shape, later: Shape): boolean {
  const [nearest, ...further] = choicesTo(first);
  return nearest === undefined || (choicesTo(later).includes(nearest) && further.length < choicesTo(later).length);
}

/** The nearest first. Each is named by where it is declared, so that a generic's instances share theirs. */
const choicesTo = lazy((shape: Shape): readonly string[] => {
  if (!isAccepted(shape)) return [];
  const [outer] = shapesAround(shape);
  const further = outer ? choicesTo(outer) : [];
  if (![shape, counterpartOf(shape)].some((each) => each && isOneOfSeveral(each))) return further;
  return [outer ? `${declarationOf(outer)} ${stepOf(shape.parent)}` : pathOf(shape), ...further];
});

function isOneOfSeveral({ version, part, parent }: Shape): boolean {
  const hasRival = part.route.some(
    (step) =>
      step.kind === "variant" &&
      variantOf(version, step.union, step.variant).rivals.length > 0 &&
      !discriminatorOf(version, step.union, step.variant),
  );
  return hasRival || (parent.kind === "Parameter" && hasRivalOverload(parent));
}

function hasRivalOverload(parameter: Parameter): boolean {
  const own = casesOf(typeOf(parameter));
  return overloadsOf(parameter.parent).some((overload) => {
    const others = parametersOf(overload);
    const other = others[parameter.position] ?? others.find(({ facts }) => facts.rest);
    return other && casesOf(typeOf(other)).some((each) => !(each.flags & TypeFlags.Primitive) && !own.includes(each));
  });
}
