import type { Type } from "../../compiler/typescript.js";

/** The members of a union at any depth, or else the type alone. `boolean` counts as its two literals. */
export function casesOf(type: Type): readonly Type[] {
  return type.isUnionType() ? type.getTypes() : [type];
}
