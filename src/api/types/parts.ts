import { ElementFlags, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { firstArgumentOf } from "../program/frameworks.js";
import { isSame, keyOfHandle } from "../program/nodes.js";
import { comparedArgumentsOf } from "./compared-arguments.js";
import type { Choosing } from "./instances/given.js";
import { along, type Instance, type InstanceStep, stepsInto } from "./instances/instance.js";
import { instancesOf } from "./instances/instances-of.js";
import { isOpaque, type TypeName } from "./type-names.js";
import type { Version } from "./version.js";

/** One step from a type to a type inside it. */
export type Step =
  | { kind: "variant"; union: Type; variant: Type }
  | { kind: "element" }
  | { kind: "tuple"; index: number; elements: readonly Type[] }
  | { kind: "awaited" }
  /** Into one side of `Row[] & { total: number }`. */
  | { kind: "extension" }
  /** Into the `this` of an object's methods, which a `ThisType` gives. */
  | { kind: "receiver" }
  | { kind: "argument"; index: number; generic: TsSymbol }
  | InstanceStep;

/** An object or function type inside a place's type. */
export interface Part {
  type: Type;
  route: readonly Step[];
  /** The name of a type that the package exports, and that is judged under that name. */
  publicName: TypeName | undefined;
  /** A library's or a dependency's. */
  isForeign: boolean;
}

/** What lies deeper has no place of its own. It stays in the canonical form of the whole, and is judged with that. */
const MAX_ROUTE = 12;

function isList({ types }: Version, type: Type): boolean {
  return type.isTupleType() || types.elementOf(type) !== undefined;
}

function hasMembers(version: Version, type: Type): boolean {
  const { types } = version;
  if (!type.isIntersectionType()) return types.isPlainObject(type);
  return (
    type.getTypes().some((each) => types.isPlainObject(each)) &&
    !type.getTypes().some((each) => each.flags & TypeFlags.Primitive || isList(version, each))
  );
}

/** Whether each element has an index of its own. That of a rest element at the end is its first. */
function hasFixedIndexes(flags: readonly ElementFlags[]): boolean {
  return flags.every(
    (each, at) => !(each & ElementFlags.Variable) || (each & ElementFlags.Rest && at === flags.length - 1),
  );
}

/**
 * The compiler cannot infer the argument back from a `MaybePromise<Options>` or a `DeepPartial<Options>`. Where that is an
 * internal type, which has no other place to be judged at, the alias is seen through.
 */
function hidesInternalType(version: Version, type: Type, name: TypeName): boolean {
  if (!name.isAlias || !(type.isUnionType() || type.isMappedType()) || firstArgumentOf(version, name.symbol))
    return false;
  const isInternal = ({ publicName, isForeign }: Part): boolean => !publicName && !isForeign;
  return version.types.argumentsUnder(type, name).some((each) => partsOf(version, each, undefined).some(isInternal));
}

function isThisMarker(version: Version, type: Type): boolean {
  const symbol = type.isTypeReference() ? type.getSymbol() : undefined;
  return symbol?.name === "ThisType" && version.originOf(symbol) === "library";
}

/**
 * `self` is the item whose own definition this is, so that its name is no reason to stop. With `choosing`, the instances
 * of computed types are entered too.
 */
export function partsOf(version: Version, root: Type, self: TsSymbol | undefined, choosing?: Choosing): Part[] {
  const { types } = version;
  const parts: Part[] = [];
  const onRoute = new Set<number>();
  const entered = TypeFlags.StructuredType | (choosing ? TypeFlags.InstantiableNonPrimitive : 0);
  const guesses = new Set<string>();

  /** Each branch that is written is guessed at once. Its other instances are compared as part of the whole. */
  function isFirstGuess({ guessed }: Instance): boolean {
    if (!guessed || guessed.kind === "entered") return true;
    const key = `${keyOfHandle(guessed.node.declaration)} ${guessed.kind}`;
    return !guesses.has(key) && Boolean(guesses.add(key));
  }

  function visit(type: Type, route: readonly Step[]): void {
    if (!(type.flags & entered) || type.flags & TypeFlags.Primitive) return;
    if (onRoute.has(type.id) || route.length > MAX_ROUTE) return;
    onRoute.add(type.id);
    const inner = (next: Type | undefined, step: Step): void => next && visit(next, [...route, step]);
    const names = types.namesOf(type).filter((name) => route.length > 0 || !self || !isSame(name.symbol, self));
    const known = names.find((name) => isOpaque(version, name) && !hidesInternalType(version, type, name));
    const origin = known && version.originOf(known.symbol, known.meaning);
    const isSeenInto = choosing && (!origin || origin === "library");
    for (const each of isSeenInto ? instancesOf(version, type, along(choosing, route)).filter(isFirstGuess) : [])
      visit(each.type, [...route, ...stepsInto(type, each)]);

    if (route.length === 0 && self && type.isClassOrInterface() && isSame(type.getSymbol() as TsSymbol, self)) {
      // The `Array` or `Promise` that a package adds to is no list or promise here.
      parts.push({ type, route, publicName: undefined, isForeign: false });
    } else if (origin !== "public" && (types.elementOf(type) || types.isPromise(type))) {
      inner(types.argumentsOf(type)[0], { kind: types.elementOf(type) ? "element" : "awaited" });
    } else if (known) {
      const [isPublic, isObject] = [origin === "public", hasMembers(version, type)];
      if (isObject) parts.push({ type, route, publicName: isPublic ? known : undefined, isForeign: !isPublic });
      // A mapped type does not let the compiler infer its arguments back. Of most unions, their use is not known.
      const opens = isObject ? !type.isMappedType() : firstArgumentOf(version, known.symbol) !== undefined;
      for (const [index, argument] of (opens ? comparedArgumentsOf(version, type, known) : []).entries()) {
        inner(argument, { kind: "argument", index, generic: known.symbol });
      }
    } else if (type.isUnionType()) {
      types.ready(types.alternativesOf(type));
      for (const variant of types.alternativesOf(type)) inner(variant, { kind: "variant", union: type, variant });
    } else if (type.isTupleType()) {
      const elements = types.argumentsOf(type);
      if (hasFixedIndexes(type.getTarget().elementFlags)) {
        types.ready(elements);
        for (const [index, element] of elements.entries()) inner(element, { kind: "tuple", index, elements });
      }
    } else if (hasMembers(version, type)) {
      parts.push({ type, route, publicName: undefined, isForeign: false });
      const marker = type.isIntersectionType()
        ? type.getTypes().find((each) => isThisMarker(version, each))
        : undefined;
      inner(marker && types.argumentsOf(marker)[0], { kind: "receiver" });
    } else if (type.isIntersectionType() && type.getTypes().some((each) => isList(version, each))) {
      for (const each of type.getTypes()) inner(each, { kind: "extension" });
    }
    onRoute.delete(type.id);
  }

  visit(root, []);
  return parts;
}

/** What a step adds to a path. */
export function stepText(step: Step): string {
  if (step.kind === "element") return "[]";
  if (step.kind === "receiver") return "(this)";
  if (step.kind === "tuple" || step.kind === "passed") return `[${step.index}]`;
  if (step.kind === "entry") return `[${step.parameter.getSymbol()?.name}]`;
  if (step.kind === "instance") return /^(#|$)/.test(step.label) ? "" : `<${step.label}>`;
  return step.kind === "argument" ? `<${step.index}>` : "";
}
