import { type TsSymbol, type TsTypeParameter, type Type, TypeFlags } from "../../../compiler/typescript.js";
import { casesOf } from "../cases.js";

/** An argument for a type parameter. */
export type Given = { parameter: TsTypeParameter; type: Type } & (
  | { as: "whole" }
  /** `Constraint & Type` */
  | { as: "part" }
  /** `Constraint & { key: Type }` */
  | { as: "member"; key: string }
  /** `{ key: Type }` */
  | { as: "record"; key: string }
);

/** Type parameters go by their symbols, since a conditional type has copies of those that it tests. */
export interface Choosing {
  /** Those that users give arguments for. */
  free: ReadonlySet<TsSymbol | undefined>;
  /** What the way so far has settled. */
  given: ReadonlyMap<TsSymbol | undefined, Given>;
}

export function withGiven(choosing: Choosing, more: readonly Given[]): Choosing {
  if (more.length === 0) return choosing;
  const added = more.map((each) => [each.parameter.getSymbol(), each] as const);
  return { free: choosing.free, given: new Map([...choosing.given, ...added]) };
}

/** The `T` of `T`, `NoInfer<T>` or `T & string`. */
export function parameterIn(type: Type): TsTypeParameter | undefined {
  if (type.isTypeParameter()) return type;
  if (type.isSubstitutionType()) return parameterIn(type.getBaseType());
  const [only, other] = type.isIntersectionType()
    ? type.getTypes().filter(({ flags }) => !(flags & TypeFlags.String))
    : [];
  return only && !other ? parameterIn(only) : undefined;
}

/** Its constraint. Nothing where that admits anything. */
export function boundOf(parameter: TsTypeParameter): Type | undefined {
  let bound = parameter.getConstraint();
  while (bound?.isTypeParameter() && bound.getSymbol() === parameter.getSymbol()) bound = bound.getConstraint();
  return bound && !(bound.flags & TypeFlags.AnyOrUnknown) ? bound : undefined;
}

/** Whether users give it an argument, and the way so far has not. */
export function isOpen({ free, given }: Choosing, parameter: TsTypeParameter): boolean {
  return free.has(parameter.getSymbol()) && !given.has(parameter.getSymbol());
}

/** The keys that a type can be, each with the argument that makes it so. */
export function keysOf(key: Type, choosing: Choosing): { type: Type; given: Given[] }[] {
  if (key.isLiteralType()) return [{ type: key, given: [] }];
  const parameter = parameterIn(key);
  const known = parameter && choosing.given.get(parameter.getSymbol());
  if (known) return known.as === "whole" ? [{ type: known.type, given: [] }] : [];
  const bound = parameter && isOpen(choosing, parameter) ? boundOf(parameter) : undefined;
  if (!parameter || !bound) return [];
  return casesOf(bound).map((type) => ({ type, given: [{ parameter, type, as: "whole" }] }));
}
