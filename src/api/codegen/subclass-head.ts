import type { Item, Shape } from "../model/place.js";
import { extendedFor } from "../model/shapes.js";
import { signaturesOf } from "../model/signatures.js";
import { typeParametersOf } from "../model/type-parameters.js";
import { angled } from "../program/syntax.js";
import { localName } from "./markers.js";
import { standInOf } from "./stand-ins.js";

/** `class Subclass extends pkg.Base<T>`, where `base` is the code for what users extend to get the shape. */
export function subclassHeadOf(shape: Shape, base: string): string {
  const extended = extendedFor(shape) as Item | Shape;
  // The type parameters of a class that is no item are those of its constructor.
  const maker = extended === shape ? signaturesOf(shape)[0] : shape.parent.parent;
  const generic = extended.kind === "Item" ? extended : maker?.kind === "Signature" && maker;
  const own = generic ? typeParametersOf(generic) : [];
  return `class ${localName(shape, "Subclass")} extends ${base}${angled(own.map(standInOf))}`;
}
