import { type Type, TypeFlags } from "../../compiler/typescript.js";
import type { Place } from "../model/place.js";

/** A type, and the place that has it in one of the versions. */
export interface Subject {
  side: Place;
  type: Type;
}

/** What a record holds. The compiler would let an intersection give it any other member, which no user could. */
export function recordValuesOf({ type, side }: Subject): Subject | undefined {
  const { types } = side.version;
  const { indexes } = types.isPlainObject(type) ? types.structureOf(type) : { indexes: [] };
  const held = indexes.find(({ keyType }) => keyType.flags & TypeFlags.String)?.valueType;
  return held && !(held.flags & (TypeFlags.AnyOrUnknown | TypeFlags.Instantiable)) ? { type: held, side } : undefined;
}
