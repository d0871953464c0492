import { SymbolFlags, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { identityOf } from "../program/nodes.js";
import { pickedOf } from "../types/instances/picked.js";
import { partsOf } from "../types/parts.js";
import type { Structure } from "../types/structure.js";
import { canonicalName, isOpaque } from "../types/type-names.js";
import { discriminantOf } from "../types/variants.js";
import { ancestorsOf, type Item, newPlace, type Shape, type Signature, type Typed } from "./place.js";
import { selfOf, typeOf } from "./typed.js";

/** How often one declaration may lie on a path for `Typed.shape`. The walk does not depend on it. */
const MAX_REPEATS = 3;

/** All the object and function types in a place's type, the exported and foreign ones too. */
export const shapesIn = lazy((place: Typed): Shape[] =>
  partsOf(place.version, typeOf(place), selfOf(place)).map((part, position) =>
    newPlace("Shape", place, { part, position }),
  ),
);

/** Those that have no name to be judged under, and that do not just repeat what is on the path. */
export function ownShapesIn(place: Typed): Shape[] {
  return shapesIn(place).filter((shape) => {
    if (shape.part.publicName || shape.part.isForeign || isOnPath(shape)) return false;
    return repeatsOf(shape).length < (declarationOf(shape) === "" ? 4 * MAX_REPEATS : MAX_REPEATS);
  });
}

export function structureOf({ version, part }: Shape): Structure {
  return pickedOf(version.types.structureOf(part.type), part.route);
}

export function hasMember(shape: Shape, name: string): boolean {
  return structureOf(shape).properties.some(({ key }) => key.text === name);
}

/** The item that it is the whole value or type of. */
export function itemOf({ part, parent }: Shape): Item | undefined {
  return part.route.length === 0 && parent.parent.kind === "Item" ? parent.parent : undefined;
}

/** What users extend to get it: its exported class, or else the shape of a class that some value is, as a mixin's result is. */
export function extendedFor(shape: Shape): Item | Shape | undefined {
  const { parent, part } = shape;
  const isMade = parent.kind === "Result" && parent.parent.invocation === "construct" && part.route.length === 0;
  const maker = isMade ? parent.parent.parent : shape;
  const item = itemOf(maker);
  if (item?.itemKind === "Class") return item.isValue && !isMade ? item : undefined;
  return (isMade ? isForSubclasses(shape, parent.parent) : isStatic(shape)) ? maker : undefined;
}

/** Whether what a constructor makes is of a class, or of several as with a mixin, or only a subclass can make it. */
function isForSubclasses({ part: { type } }: Shape, maker: Signature): boolean {
  return maker.facts.signature.isAbstract || (type.isIntersectionType() ? type.getTypes() : [type]).some(isClassType);
}

/** What it was declared as, other than one of the standard library's mapped types. */
export function declaredAs({ version, part }: Shape): TsSymbol | undefined {
  const names = version.types.namesOf(part.type);
  return names.findLast(({ symbol, meaning }) => meaning === "type" && version.fileOf(symbol))?.symbol;
}

export function shapeNameOf(shape: Shape): string | null {
  return itemOf(shape)?.name ?? declaredAs(shape)?.name ?? null;
}

export function isExported(shape: Shape): boolean {
  return shape.parent.kind === "Definition";
}

export function isClass({ part }: Shape): boolean {
  return isClassType(part.type);
}

function isClassType(type: Type): boolean {
  return ((type.getSymbol()?.flags ?? 0) & SymbolFlags.Class) !== 0;
}

export function isStatic(shape: Shape): boolean {
  return isClass(shape) && !shape.part.type.isTypeReference() && !shape.part.type.isClassOrInterface();
}

/** Such as `kind="circle"`, for a variant of a union. Otherwise empty. */
export const shapeDiscriminantOf = lazy(({ version, part }: Shape): string => {
  const last = part.route.at(-1);
  return last?.kind === "variant" ? discriminantOf(version, last.union, last.variant) : "";
});

/** The name under which it is judged or trusted. Empty if it is judged here. */
export const opaqueNameOf = lazy(({ version, part: { publicName, isForeign, type } }: Shape): string => {
  const name = isForeign ? version.types.namesOf(type).find((each) => isOpaque(version, each)) : publicName;
  return name ? `${name.meaning} ${canonicalName(version, name.symbol, name.meaning)}` : "";
});

/** The identity of the declaration that it is an instance of. */
export const declarationOf = lazy((shape: Shape): string => {
  const { type } = shape.part;
  const symbol = declaredAs(shape) ?? type.getSymbol();
  return symbol && shape.version.fileOf(symbol) ? identityOf(symbol) : type.isMappedType() ? "mapped" : "";
});

/** The shapes that it lies in, the nearest first. */
export function shapesAround(shape: Shape): Shape[] {
  return ancestorsOf(shape).filter((place) => place.kind === "Shape");
}

/** Those of them that are instances of the same declaration. */
function repeatsOf(shape: Shape): Shape[] {
  return shapesAround(shape).filter((outer) => declarationOf(outer) === declarationOf(shape));
}

/** Whether it lies inside itself. */
export function isOnPath(shape: Shape): boolean {
  return shapesAround(shape).some(({ part }) => part.type === shape.part.type);
}
