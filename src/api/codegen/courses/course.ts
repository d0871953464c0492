import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import type { Place } from "../../model/place.js";
import type { Passage } from "../../types/instances/instance.js";

/** `side` is the place in the version that has it. */
export type Turn = Passage & { side: Place };

/** The turns that lead from the top of a generic type to one of its parts. */
export type Course = readonly Turn[];

/** Whether arguments decide all of what it is. */
export function isOpen(type: Type): boolean {
  return (type.flags & TypeFlags.InstantiableNonPrimitive) !== 0;
}
