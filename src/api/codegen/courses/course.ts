import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import type { Place } from "../../model/place.js";
import type { NodeOf } from "../../types/type-node.js";

/** A condition and its outcome, or a mapped type that is entered. `side` is the place in the version that has it. */
export type Turn = { side: Place } & (
  | { kind: "met" | "failed"; node: NodeOf<"conditional"> }
  | { kind: "entered"; node: NodeOf<"mapped"> }
);

/** The turns that lead from the top of a generic type to one of its parts. */
export type Course = readonly Turn[];

/** Whether arguments decide all of what it is. */
export function isOpen(type: Type): boolean {
  return (type.flags & TypeFlags.InstantiableNonPrimitive) !== 0;
}
