import { ModifierFlags, SyntaxKind, type TsSymbol, type Type, TypeFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { literalText } from "../program/literal-text.js";
import { hasModifier, type SyntaxNode } from "../program/nodes.js";
import { holderOf } from "../program/type-syntax.js";
import { isConst, isResolved, isType } from "./items.js";
import { type Definition, type EnumMember, type Item, type Member, newPlace, type Typed, type Value } from "./place.js";

export const valueMeaningOf = lazy((item: Item): Value | null =>
  item.isValue && isResolved(item) ? newPlace("Value", item, {}) : null,
);

export const definitionOf = lazy((item: Item): Definition | null =>
  isType(item) && isResolved(item) ? newPlace("Definition", item, {}) : null,
);

export function typeOf(place: Typed): Type {
  const { types, checker } = place.version;
  switch (place.kind) {
    case "Value":
      return types.typeOf(place.parent.symbol);
    case "Definition":
      return types.declaredType(place.parent.symbol);
    case "Member":
      return place.facts.type;
    case "IndexSignature":
      return place.info.valueType;
    case "Parameter":
      return (place.facts.rest ? types.elementOf(place.facts.type) : undefined) ?? place.facts.type;
    case "ThisParameter":
      return place.type;
    case "Result":
      return place.parent.facts.returnType;
    // `asserts value` says that it is truthy.
    case "Predicate":
      return place.predicate.type ?? checker.getTrueType();
  }
}

/** The declaration that a value or a definition is of. */
export function selfOf(place: Typed): TsSymbol | undefined {
  if (place.kind === "Definition") return place.version.names.judgedAs(place.parent.symbol);
  return place.kind === "Value" ? place.parent.symbol : undefined;
}

export function isOptional(place: Typed): boolean {
  return (place.kind === "Member" || place.kind === "Parameter") && place.facts.optional;
}

/** Whether it is a constant, or a part of one that is read-only or can have only one value. */
export function isConstant(place: Typed): boolean {
  if (place.kind === "Value") return isConst(place.parent);
  if (place.kind !== "Member") return false;
  const [node] = place.facts.nodes;
  const { readonly } = place.facts;
  if (readonly && (node?.initializer !== undefined || hasModifier(node, ModifierFlags.Static))) return true;
  // That is how `as const` is emitted, also in a result.
  if (readonly && typeOf(place).isTupleType() && hasOneValue(place)) return true;
  return (isConstant(place.parent.parent) || isInConst(node)) && (readonly || hasOneValue(place));
}

/** A literal, or a read-only tuple of literals. */
function hasOneValue(member: Member): boolean {
  const type = typeOf(member);
  if (!type.isTupleType()) return type.isLiteralType();
  return type.getTarget().readonly && member.version.types.argumentsOf(type).every((each) => each.isLiteralType());
}

/** Whether a member is written in the type of a `const`, to which `typeof` also leads from elsewhere. */
function isInConst(member: SyntaxNode | undefined): boolean {
  const holder = member && holderOf(member.parent);
  if (holder?.kind === SyntaxKind.VariableDeclaration) return /^const\b/.test(holder.parent.getText());
  return holder?.kind === SyntaxKind.PropertySignature && isInConst(holder);
}

/** The members of its union, without the `undefined` of being optional, or else the type itself. */
export function unionMembersOf(place: Typed): readonly Type[] {
  const type = typeOf(place);
  const all = type.isUnionType() && !(type.flags & TypeFlags.Boolean) ? type.getTypes() : [type];
  return isOptional(place) ? all.filter(({ flags }) => !(flags & TypeFlags.Undefined)) : all;
}

export type Category =
  "any" | "never" | "literal" | "union" | "tuple" | "promise" | "computed" | "unresolved" | "other";

export const categoryOf = lazy((place: Typed): Category => {
  const [type, { types }] = [typeOf(place), place.version];
  const [only, second] = unionMembersOf(place);
  if (type.flags & TypeFlags.Any) return type.isErrorType() ? "unresolved" : "any";
  if (!only || only.flags & TypeFlags.Never) return "never";
  if (second) return "union";
  if (only.isLiteralType()) return "literal";
  if (only.isTupleType()) return "tuple";
  if (types.isPromise(only)) return "promise";
  return types.isComputed(only) || only.isTemplateLiteralType() ? "computed" : "other";
});

/** As a literal. Null if the declarations do not give it. */
export function enumValueOf({ version, symbol }: EnumMember): string | null {
  const type = version.types.typeOf(symbol);
  return type.isLiteralType() ? literalText(type.value) : null;
}
