// What a computed type is for certain type arguments: `Events[Name]` is the type of `open` where `Name` is `"open"`.
import type { TsSymbol, TsTypeParameter, Type } from "../../../compiler/typescript.js";
import { literalText } from "../../program/literal-text.js";
import type { NodeOf } from "../type-node.js";
import { type Choosing, type Given, withGiven } from "./given.js";

/** A condition and its outcome, or a mapped type that is entered, at any key or at a certain one. */
export type Passage =
  { kind: "met" | "failed"; node: NodeOf<"conditional"> } | { kind: "entered"; node: NodeOf<"mapped">; key?: string };

/** What holds for an instance, besides its arguments. */
interface Terms {
  /** Where no arguments are sure to lead to it, what a witness must guess them from. */
  guessed?: Passage;
  /** Where only some of its members are taken, as by `Pick`, the type of their keys. */
  picked?: Type;
}

export type InstanceStep =
  /** Into what `of` is under these arguments. The label tells it from the other instances, in any version. */
  | ({ kind: "instance"; of: Type; given: readonly Given[]; label: string } & Terms)
  /** Into what a mapped type holds under `name`, which it makes from the `key` that `parameter` then stands for. */
  | { kind: "entry"; key: string; name: string; parameter: TsTypeParameter }
  /** Into one computed part of an intersection. */
  | { kind: "part"; others: readonly Type[] }
  /** Into the `T` of `Partial<T>`, whose members users set and cannot count on. */
  | { kind: "optional" }
  /** Into one of a list of arguments, as in `Parameters<F>` or after the rest in `[...string[], Options]`. */
  | { kind: "passed"; index: number; elements: readonly Type[] }
  /** Into the constraint of a type parameter that a call leaves to be inferred. */
  | { kind: "constraint"; parameter: TsSymbol | undefined };

const KINDS: Record<InstanceStep["kind"], true> = {
  instance: true,
  entry: true,
  part: true,
  optional: true,
  passed: true,
  constraint: true,
};

export function isInstanceStep(step: { kind: string }): step is InstanceStep {
  return step.kind in KINDS;
}

export interface Instance extends Terms {
  type: Type;
  given: readonly Given[];
  label: string;
  /** The step from the instance to `type`, where that is not the instance itself. */
  inward?: InstanceStep;
}

/** Its label is made of the arguments that are literals. */
export function instance(type: Type, given: readonly Given[] = [], inward?: InstanceStep): Instance {
  const label = given.flatMap((each) => (each.type.isLiteralType() ? literalText(each.type.value) : [])).join(", ");
  return { type, given, label, inward };
}

export function stepsInto(of: Type, { given, label, inward, guessed, picked }: Instance): InstanceStep[] {
  return [{ kind: "instance", of, given, label, guessed, picked }, ...(inward ? [inward] : [])];
}

/** What is left to choose after these steps. */
export function along(choosing: Choosing, steps: readonly { kind: string }[]): Choosing {
  const given = steps.filter(isInstanceStep).flatMap((step) => (step.kind === "instance" ? step.given : []));
  return withGiven(choosing, given);
}
