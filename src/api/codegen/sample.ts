import { type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import type { TypeParameter } from "../model/place.js";
import { constraintOf } from "../model/type-parameters.js";
import { casesOf } from "../types/cases.js";
import type { Version } from "../types/version.js";

/** What is known of a type at a glance. It is enough to rule out most arguments that a constraint refuses. */
export type Outline =
  | { sort: "string" | "number" | "otherPrimitive" | "list" | "unknown" }
  | {
      sort: "object";
      required: readonly string[];
      optional?: readonly string[];
      isCallable: boolean;
      isRecord?: boolean;
    };

/** A concrete argument for a type parameter. A union has several outlines. */
export interface Sample {
  text: string;
  outlines: readonly Outline[];
}

export const RECORD_SAMPLE: Sample = {
  text: "{ name: string; size?: number; readonly tags: string[]; run(times: number): void; inner: { on: boolean } }",
  outlines: [{ sort: "object", required: ["name", "tags", "run", "inner"], optional: ["size"], isCallable: false }],
};

export function objectSample(key: string, type: string): Sample {
  return { text: `{ ${key}: ${type} }`, outlines: [{ sort: "object", required: [key], isCallable: false }] };
}

export const DEEP_SAMPLE: Sample = objectSample("a", "{ b: { c: { d: string } } }");
export const PROMISE_SAMPLE: Sample = { text: "Promise<string>", outlines: [{ sort: "unknown" }] };

/** Arguments that bring out what mapped types do to modifiers, lists, functions and nesting. */
export const GENERAL_SAMPLES: readonly Sample[] = [
  RECORD_SAMPLE,
  { text: "string", outlines: [{ sort: "string" }] },
  { text: '"two words" | "a.b-c_d/e"', outlines: [{ sort: "string" }] },
  { text: "number", outlines: [{ sort: "number" }] },
  { text: "string[]", outlines: [{ sort: "list" }] },
  { text: "[string, number]", outlines: [{ sort: "list" }] },
  { text: "string | null | undefined", outlines: [{ sort: "string" }, { sort: "otherPrimitive" }] },
  {
    text: "(name: string, size: number) => Promise<number>",
    outlines: [{ sort: "object", required: [], isCallable: true }],
  },
];

/** What strings, lists and functions have without declaring it. */
const BUILT_IN = new Set(
  ["", [], () => {}, 0].flatMap((value) => Object.getOwnPropertyNames(Object.getPrototypeOf(value))),
);
for (const name of Object.getOwnPropertyNames(Object.prototype)) BUILT_IN.add(name);

export function outlinesOf(version: Version, type: Type): Outline[] {
  const { types } = version;
  const members = casesOf(type);
  return members.map((each): Outline => {
    if (each.flags & TypeFlags.StringLike) return { sort: "string" };
    if (each.flags & TypeFlags.NumberLike) return { sort: "number" };
    if (each.flags & TypeFlags.Primitive) return { sort: "otherPrimitive" };
    if (each.isTupleType() || types.elementOf(each)) return { sort: "list" };
    const parts = each.isIntersectionType() ? each.getTypes() : [each];
    if (!parts.every((part) => types.isPlainObject(part))) return { sort: "unknown" };
    const { properties, calls, constructs, indexes } = types.structureOf(each);
    const named = (isOptional: boolean): string[] =>
      properties.flatMap(({ optional, key }) => (optional === isOptional && key.kind === "name" ? key.text : []));
    return {
      sort: "object",
      required: named(false),
      optional: properties.every(({ key }) => key.kind === "name") && indexes.length === 0 ? named(true) : undefined,
      isRecord: indexes.some(({ keyType }) => keyType.flags & TypeFlags.String),
      isCallable: calls.length + constructs.length > 0,
    };
  });
}

const allowedBy = lazy((parameter: TypeParameter): readonly Outline[] => {
  const constraint = constraintOf(parameter);
  if (constraint?.isIndexType()) return [{ sort: "string" }, { sort: "number" }, { sort: "otherPrimitive" }];
  if (!constraint) return [{ sort: "unknown" }];
  // Other type parameters stand for their constraints, unless they are varied themselves.
  const isGeneric = constraint.flags & TypeFlags.IndexedAccess;
  const bound = isGeneric ? parameter.version.checker.getBaseConstraintOfType(constraint) : undefined;
  return outlinesOf(parameter.version, bound ?? constraint);
});

/** False only where the constraint is sure to refuse it, so that no witness with it could compile. */
export function mayAdmit(parameter: TypeParameter, { outlines }: Sample): boolean {
  return outlines.every((given) => allowedBy(parameter).some((wanted) => mayFit(given, wanted)));
}

function mayFit(given: Outline, wanted: Outline): boolean {
  if (given.sort === "unknown" || wanted.sort === "unknown") return true;
  // An interface can extend a list.
  if (wanted.sort === "list" && given.sort === "object") return given.required.includes("length");
  if (wanted.sort !== "object") return given.sort === wanted.sort;
  if (wanted.isCallable && !(given.sort === "object" && given.isCallable)) return false;
  if (wanted.isRecord && given.sort !== "object" && given.sort !== "list") return false;
  if (isWeakFor(given, wanted)) return false;
  return wanted.required.every(
    (name) => BUILT_IN.has(name) || (given.sort === "object" && given.required.includes(name)),
  );
}

/** A type whose members are all optional refuses one that has members, and none of those. */
function isWeakFor(given: Outline, { required, optional = [], isCallable }: Outline & { sort: "object" }): boolean {
  if (required.length > 0 || optional.length === 0 || isCallable || given.sort === "otherPrimitive") return false;
  if (given.sort !== "object") return !optional.some((name) => BUILT_IN.has(name));
  const own = [...given.required, ...(given.optional ?? [])];
  return (own.length > 0 || given.isCallable) && !optional.some((name) => own.includes(name) || BUILT_IN.has(name));
}
