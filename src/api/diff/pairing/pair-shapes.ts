import { lazy, remember } from "../../../remember.js";
import type { Shape } from "../../model/place.js";
import { opaqueNameOf, shapeDiscriminantOf, shapeNameOf, structureOf } from "../../model/shapes.js";
import { normalForm } from "../../program/code-text.js";
import { type Step, stepText } from "../../types/parts.js";
import type { PropertyFacts } from "../../types/property-facts.js";
import { link, pairByKey, pairByLikeness } from "./links.js";

/** Shapes pair along the same route. A union's variants pair by name or discriminant, and failing that by members. */
export function pairShapes(allBefore: readonly Shape[], allAfter: readonly Shape[]): void {
  const theirs = shapesByRoute(allAfter);
  for (const [route, before] of shapesByRoute(allBefore)) {
    const after = theirs.get(route) ?? [];
    if (before.length === 1 && after.length === 1) link(before[0] as Shape, after[0] as Shape);
    const free = pairByKey(before, after, opaqueNameOf);
    const [old = [], next = []] = free.map((shapes) => shapes.filter(({ part }) => !part.isForeign));
    // One exported type in the place of another is the union's change, not theirs.
    if ([...old, ...next].every((shape) => opaqueNameOf(shape) !== "")) continue;
    pairByKey(old, next, shapeDiscriminantOf);
    pairByKey(old, next, membersTextOf);
    const [restOld, restNew] = pairByKey(old, next, (shape) => namesIn(shape).toSorted().join(" "));
    pairByLikeness(restOld, restNew, likeness);
  }
}

export function shapesByRoute(shapes: readonly Shape[]): Map<string, Shape[]> {
  const byRoute = new Map<string, Shape[]>();
  for (const shape of shapes) remember(byRoute, routeKeyOf(shape.part.route), () => []).push(shape);
  return byRoute;
}

/** The way from a place's type, without the choice of a variant. */
export function routeKeyOf(route: readonly Step[]): string {
  return route.map(keyOf).join("");
}

/** A tuple of another length is one change, and its elements may all have moved. */
function keyOf(step: Step): string {
  if (step.kind === "tuple") return `[${step.index} of ${step.elements.length}]`;
  if (step.kind === "instance") return `<${step.label}>`;
  return ["awaited", "entry", "optional", "constraint"].includes(step.kind) ? step.kind : stepText(step);
}

/** The share of members that two shapes have in common, and more for the same name. */
function likeness(a: Shape, b: Shape): number {
  if ((shapeDiscriminantOf(a) && shapeDiscriminantOf(b)) || (opaqueNameOf(a) && opaqueNameOf(b))) return 0;
  const [mine, theirs] = [namesIn(a), new Set(namesIn(b))];
  const common = mine.filter((name) => theirs.has(name)).length;
  const isNamesake = shapeNameOf(a) !== null && shapeNameOf(a) === shapeNameOf(b);
  return common / (mine.length + theirs.size - common || 1) + Number(isNamesake);
}

function membersTextOf(shape: Shape): string {
  const textOf = ({ symbol, optional, nodes }: PropertyFacts): string =>
    `${symbol.name} ${optional} ${normalForm(nodes[0]?.getText() ?? "", null)}`;
  return structureOf(shape).properties.map(textOf).sort().join();
}

const namesIn = lazy((shape: Shape): string[] => {
  const { properties, calls, constructs, indexes } = structureOf(shape);
  const others = [calls.length > 0 && "()", constructs.length > 0 && "new()", indexes.length > 0 && "[]"];
  return [...properties.map(({ symbol }) => symbol.name), ...others.filter((name) => name !== false)];
});
