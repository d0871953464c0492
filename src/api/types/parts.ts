import { ElementFlags, SymbolFlags, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { isSame } from "../program/nodes.js";
import type { Version } from "../version.js";
import { type Narrowing, narrowingOf } from "./narrowing.js";
import type { TypeName } from "./type-reader.js";

/** One step from a type to a type inside it. */
export type Step =
  | { kind: "variant"; narrowing: Narrowing }
  | { kind: "element" }
  | { kind: "tuple"; index: number; elements: readonly Type[] }
  | { kind: "awaited" }
  | { kind: "argument"; index: number; generic: TsSymbol; contravariant: boolean };

/** An object or function type inside a place's type. */
export interface Part {
  type: Type;
  route: readonly Step[];
  /** The name of a type that the package exports, and that is judged under that name. */
  publicName: TypeName | undefined;
  /** A library's or a dependency's. */
  isForeign: boolean;
}

const MAX_ROUTE = 12;

/** A mapped type whose keys depend on a type parameter has no members to list. */
export function isGenericMapped(type: Type): boolean {
  return type.isMappedType() && (isGeneric(type.getConstraintType()) || type.getConstraintType().isIndexType());
}

function isGeneric(type: Type): boolean {
  if (type.isUnionType() || type.isIntersectionType() || type.isTemplateLiteralType())
    return type.getTypes().some(isGeneric);
  if (type.isStringMappingType()) return isGeneric(type.getTarget());
  return (type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0;
}

/** Whether members and signatures say all about a type. */
export function isPlainObject(version: Version, type: Type): boolean {
  return type.isObjectType() && !type.isTupleType() && !version.types.elementOf(type) && !isGenericMapped(type);
}

function hasMembers(version: Version, type: Type): boolean {
  if (!type.isIntersectionType()) return isPlainObject(version, type);
  const types = type.getTypes();
  const isList = (each: Type): boolean => each.isTupleType() || version.types.elementOf(each) !== undefined;
  return (
    types.some((each) => isPlainObject(version, each)) &&
    !types.some((each) => each.flags & TypeFlags.Primitive || isList(each))
  );
}

/** `self` is the item whose own definition this is, so that its name is no reason to stop. */
export function partsOf(version: Version, root: Type, self: TsSymbol | undefined): Part[] {
  const { types } = version;
  const parts: Part[] = [];
  const onRoute = new Set<number>();

  function visit(type: Type, route: readonly Step[]): void {
    if (!(type.flags & TypeFlags.StructuredType) || type.flags & TypeFlags.Primitive) return;
    if (onRoute.has(type.id) || route.length > MAX_ROUTE) return;
    onRoute.add(type.id);
    const inner = (next: Type | undefined, step: Step): void => next && visit(next, [...route, step]);
    const names = types.namesOf(type).filter((name) => route.length > 0 || !self || !isSame(name.symbol, self));
    const known = names.find((name) => isOpaque(version, name));
    const origin = known && version.originOf(known.symbol, known.meaning);

    if (origin !== "public" && (types.elementOf(type) || types.isLibraryType(type, "Promise", "PromiseLike"))) {
      inner(types.argumentsOf(type)[0], { kind: types.elementOf(type) ? "element" : "awaited" });
    } else if (known) {
      if (hasMembers(version, type)) {
        parts.push({
          type,
          route,
          publicName: origin === "public" ? known : undefined,
          isForeign: origin !== "public",
        });
      }
      // Only these let the compiler infer their arguments back.
      if (hasMembers(version, type) && !type.isMappedType()) {
        for (const [index, argument] of types.argumentsUnder(type, known).entries()) {
          if (!(argument.flags & TypeFlags.StructuredType) || argument.flags & TypeFlags.Primitive) continue;
          const contravariant = version.roles.isContravariant(known.symbol, index);
          inner(argument, { kind: "argument", index, generic: known.symbol, contravariant });
        }
      }
    } else if (type.isUnionType()) {
      for (const variant of types.alternativesOf(type)) {
        if (!(variant.flags & TypeFlags.StructuredType) || variant.flags & TypeFlags.Primitive) continue;
        inner(variant, { kind: "variant", narrowing: narrowingOf(version, type, variant) });
      }
    } else if (type.isTupleType()) {
      const elements = types.argumentsOf(type);
      if (type.getTarget().elementFlags.every((flags) => flags === ElementFlags.Required)) {
        for (const [index, element] of elements.entries()) inner(element, { kind: "tuple", index, elements });
      }
    } else if (hasMembers(version, type)) {
      parts.push({ type, route, publicName: undefined, isForeign: false });
    }
    onRoute.delete(type.id);
  }

  visit(root, []);
  return parts;
}

/** Whether a name stands for its type in a canonical form. `Partial<X>` and its kin are seen through. */
export function isOpaque(version: Version, { symbol, meaning }: TypeName): boolean {
  const origin = version.originOf(symbol, meaning);
  if (origin === "library") return !(symbol.flags & SymbolFlags.TypeAlias && UTILITIES.has(symbol.name));
  return origin !== "internal";
}

const UTILITIES = new Set(["Partial", "Required", "Readonly", "Pick", "Omit", "Record"]);

export { isSame };
