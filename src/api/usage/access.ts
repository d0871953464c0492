// How downstream code gets a value from a place, and how it hands one over. `codegen` turns these into code.
import type { TsSymbol, Type } from "../../compiler/typescript.js";
import type { Definition, Item, Keyed, Parameter, Predicate, Shape, Signature, ThisParameter } from "../model/place.js";
import { typeParametersOfCall } from "../model/type-parameters.js";
import type { Given } from "../types/instances/given.js";
import type { Test } from "./narrowing.js";

/** One step of a shape's route. */
export interface Leg {
  shape: Shape;
  index: number;
}

/** A step into one type argument of a generic that is known by name. */
export interface ArgumentLeg extends Leg {
  generic: TsSymbol;
  position: number;
}

/** A step into what a computed type is for these arguments. */
export interface GivenLeg extends Leg {
  given: readonly Given[];
}

/** An expression that has a place's type. The examples show the code. */
export type Read =
  /** `pkg.connect` */
  | { kind: "item"; item: Item }
  /** `declare const client: pkg.Client` */
  | { kind: "instance"; definition: Definition }
  /** `this`, in a subclass */
  | { kind: "subclass"; shape: Shape; base: Read }
  /** `from.name` */
  | { kind: "get"; from: Read; key: Keyed }
  /** `from[0]` */
  | { kind: "element"; from: Read; index: number }
  /** `from.key`, in a mapped type */
  | { kind: "entry"; from: Read; key: string }
  /** `from`, under certain type arguments */
  | { kind: "given"; from: Read; leg: GivenLeg }
  /** `from!` */
  | { kind: "defined"; from: Read }
  /** `callee(...)` */
  | { kind: "call"; callee: Read; signature: Signature }
  /** `if (tests) { value }` */
  | { kind: "narrow"; from: Read; tests: readonly Test[]; leg: Leg }
  /** `const value = from; value` */
  | { kind: "stored"; from: Read; shape: Shape }
  /** `if (callee(subject)) { subject }`. Without a subject, the guard is about an argument. */
  | { kind: "guard"; callee: Read; subject: Read | null; predicate: Predicate }
  /** `from.then((value) => { value })` */
  | { kind: "await"; from: Read; leg: Leg }
  /** `contentOf(from)`, as from a `Set<T>` */
  | { kind: "content"; from: Read; leg: ArgumentLeg }
  /** `into(receiving((value) => { value }))`, as with an `Observer<T>` */
  | { kind: "listen"; into: Write; leg: ArgumentLeg }
  /** `into({ method() { this } })`, under a `ThisType` */
  | { kind: "receiver"; into: Write; leg: Leg }
  /** `into((value) => { value })` */
  | { kind: "callback"; into: Write; place: Parameter | ThisParameter };

/** A statement that hands a value to a place. */
export type Write =
  /** `const made: pkg.Options = value` */
  | { kind: "construct"; definition: Definition }
  /** `target = value` */
  | { kind: "assign"; target: Read }
  /** `callee<T>(value)`, or without the type arguments */
  | { kind: "pass"; callee: Read; place: Parameter | ThisParameter; isInferred?: boolean }
  /** `into({ key: value })`, in a mapped type */
  | { kind: "entry"; into: Write; key: string }
  /** `into({ ...others, ...value })`, in an intersection */
  | { kind: "join"; into: Write; others: readonly Type[]; leg: Leg }
  /** `into(value)`, under certain type arguments */
  | { kind: "given"; into: Write; leg: GivenLeg }
  /** `into({ name: value })` */
  | { kind: "set"; into: Write; key: Keyed }
  /** `into(() => value)` */
  | { kind: "return"; into: Write }
  /** `into([value])` */
  | { kind: "list"; into: Write }
  /** `into([first, value])` */
  | { kind: "tuple"; into: Write; position: number; elements: readonly Type[]; leg: Leg }
  /** `into(Promise.resolve(value))` */
  | { kind: "promise"; into: Write }
  /** `into(holding(value))`, as with a `Set<T>` */
  | { kind: "hold"; into: Write; leg: ArgumentLeg }
  /** `sendTo(target)(value)`, as to an `Observer<T>` */
  | { kind: "send"; target: Read; leg: ArgumentLeg };

/** Whether the compiler refuses an unknown member in a literal there. It does not where the literal's type is inferred. */
export function refusesExcess(write: Write): boolean {
  if (write.kind === "return" || write.kind === "promise" || write.kind === "hold") return false;
  return "into" in write ? refusesExcess(write.into) : !(write.kind === "pass" && write.isInferred);
}

/** The same in a call that leaves a type parameter to be inferred. Null where it is not that call's. */
export function inferring(write: Write, parameter: TsSymbol | undefined): Write | null {
  if (write.kind === "pass") {
    const isOwn = typeParametersOfCall(write.place.parent).some(({ type }) => type.getSymbol() === parameter);
    return isOwn ? { ...write, isInferred: true } : null;
  }
  const into = "into" in write && write.kind !== "given" ? inferring(write.into, parameter) : null;
  return into && ({ ...write, into } as Write);
}

const NEED_A_BLOCK = ["narrow", "await", "stored"];

/** Whether the expression holds a call, so that the compiler cannot narrow it. */
export function holdsCall(read: Read): boolean {
  if (read.kind === "call" || read.kind === "content") return true;
  return "from" in read && !NEED_A_BLOCK.includes(read.kind) && holdsCall(read.from);
}

/** Whether the expression stands alone, and needs no statements around it. */
export function standsAlone(read: Read): boolean {
  if (read.kind === "item" || read.kind === "instance") return true;
  if (read.kind === "call") return standsAlone(read.callee);
  return "from" in read && !NEED_A_BLOCK.includes(read.kind) && standsAlone(read.from);
}
