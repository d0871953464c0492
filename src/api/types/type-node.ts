import {
  all,
  type ElementFlags,
  type NodeHandle,
  SyntaxKind,
  type TsTypeParameter,
  type Type,
  TypeFlags,
} from "../../compiler/typescript.js";
import type { SyntaxNode } from "../program/nodes.js";
import { codeOf } from "../program/type-syntax.js";
import type { Answers, Question } from "./answers.js";

export type LiteralValue = string | number | boolean | bigint;

/** A mapped type's modifier: added, removed with `-`, or left as it is. */
export type Modifier = "added" | "removed" | "kept";

/** One level of a type, whatever name it has. Its operands are read only when they are asked for in turn. */
export type TypeNode =
  | { kind: "keyword"; text: string }
  | { kind: "literal"; value: LiteralValue }
  /** A unique symbol, or an enum whose values are not known. */
  | { kind: "unit"; primitive: "symbol" | "number" }
  | { kind: "parameter"; parameter: TsTypeParameter }
  /** The members as they were written, so that a named union inside stays whole. `keysOf` is for a `keyof`. */
  | { kind: "union"; members: readonly Type[]; keysOf: Type | undefined }
  | { kind: "intersection"; members: readonly Type[] }
  | { kind: "array"; element: Type; readonly: boolean }
  | { kind: "tuple"; elements: readonly Type[]; flags: readonly ElementFlags[]; readonly: boolean }
  /** Its members and signatures are in `structureOf`. */
  | { kind: "object" }
  | { kind: "keyof"; operand: Type }
  | { kind: "indexed"; object: Type; index: Type }
  | { kind: "template"; texts: readonly string[]; holes: readonly Type[] }
  /** Such as `Uppercase<T>`. */
  | { kind: "stringMapping"; name: string; operand: Type }
  /** `NoInfer<T>`, or a type parameter inside the branch that has tested it. */
  | { kind: "substitution"; base: Type; isNoInfer: boolean }
  | {
      kind: "conditional";
      checked: Type;
      pattern: Type;
      whenTrue: Type;
      whenFalse: Type;
      inferred: readonly TsTypeParameter[];
      outer: readonly TsTypeParameter[];
      declaration: NodeHandle;
    }
  /** One whose keys depend on a type parameter. Any other is an object. */
  | {
      kind: "mapped";
      parameter: TsTypeParameter;
      keys: Type;
      renamed: Type | undefined;
      value: Type;
      optional: Modifier;
      readonly: Modifier;
      /** The `T` of `[K in keyof T]: T[K]`, where the compiler has taken `keyof T` apart. */
      copied: Type | undefined;
      /** Whether its members take their modifiers from a type that `keys` no longer shows, as those of a `Pick` do. */
      hidesSource: boolean;
    };

export type NodeOf<Kind extends TypeNode["kind"]> = Extract<TypeNode, { kind: Kind }>;

/**
 * Lists that nest deeper, with no object between them, are taken for a generic that has lost its name and comes back with
 * ever new arguments. Where that may hide a change, the report says so.
 */
export const MAX_NESTED_LISTS = 32;

const COPYING = /^\{[^[]*\[([\w$]+) in keyof ([\w$]+)\](?:-\?)?: \2\[\1\];?\s*\}$/;
const FOLLOWS_KEYS = /^\{[^[]*\[[\w$]+ in (?:keyof\b|([\w$]+)\])/;

/** As its author wrote it, and not for want of an import. */
export function isAny(type: Type | undefined): boolean {
  return type !== undefined && (type.flags & TypeFlags.Any) !== 0 && !type.isErrorType();
}

/** The nodes that take no question. */
export function leafOf(type: Type): TypeNode | undefined {
  if (type.flags & TypeFlags.Boolean) return { kind: "keyword", text: "boolean" };
  if (type.isLiteralType()) return { kind: "literal", value: type.value };
  if (type.isIntrinsicType()) return { kind: "keyword", text: type.flags & TypeFlags.Any ? "any" : type.intrinsicName };
  return type.isTypeParameter() ? { kind: "parameter", parameter: type } : undefined;
}

export function* askNode(answers: Answers, type: Type): Question<TypeNode> {
  const leaf = leafOf(type);
  if (leaf) return leaf;
  if (type.isUnionType()) {
    const origin = yield* type.getOrigin.gen();
    const members = yield* (origin?.isUnionType() ? origin : type).getTypes.gen();
    return { kind: "union", members, keysOf: origin?.isIndexType() ? yield* origin.getTarget.gen() : undefined };
  }
  if (type.isIntersectionType()) return { kind: "intersection", members: yield* type.getTypes.gen() };
  if (type.isIndexType()) return { kind: "keyof", operand: yield* type.getTarget.gen() };
  if (type.isIndexedAccessType()) {
    const [object, index] = yield* all(type.getObjectType.gen(), type.getIndexType.gen());
    return { kind: "indexed", object, index };
  }
  if (type.isConditionalType()) {
    const [root, checked, pattern, whenTrue, whenFalse] = yield* all(
      type.getRoot.gen(),
      type.getCheckType.gen(),
      type.getExtendsType.gen(),
      type.getTrueType.gen(),
      type.getFalseType.gen(),
    );
    const { inferTypeParameters: inferred, outerTypeParameters: outer, node: declaration } = root;
    return { kind: "conditional", checked, pattern, whenTrue, whenFalse, inferred, outer, declaration };
  }
  if (type.isStringMappingType()) {
    const [symbol, operand] = yield* all(type.getSymbol.gen(), type.getTarget.gen());
    return { kind: "stringMapping", name: symbol?.name ?? "", operand };
  }
  if (type.isSubstitutionType()) {
    const [base, constraint] = yield* all(type.getBaseType.gen(), type.getConstraint.gen());
    return { kind: "substitution", base, isNoInfer: (constraint.flags & TypeFlags.Unknown) !== 0 };
  }
  if (type.isTemplateLiteralType()) return { kind: "template", texts: type.texts, holes: yield* type.getTypes.gen() };
  if (type.isObjectType()) return yield* askObjectNode(answers, type);
  return { kind: "unit", primitive: type.flags & TypeFlags.UniqueESSymbol ? "symbol" : "number" };
}

function* askObjectNode(answers: Answers, type: Type): Question<TypeNode> {
  if (type.isTupleType()) {
    const elements = yield* answers.askArgumentsOf(type);
    const { elementFlags: flags, readonly } = type.getTarget();
    return { kind: "tuple", elements, flags, readonly };
  }
  if (type.isTypeReference()) {
    const symbol = yield* type.getSymbol.gen();
    const isArray = symbol && /^(Readonly)?Array$/.test(symbol.name) && answers.source.originOf(symbol) === "library";
    const [element] = isArray ? yield* answers.askArgumentsOf(type) : [];
    if (element) return { kind: "array", element, readonly: symbol?.name !== "Array" };
  }
  if (!type.isMappedType()) return { kind: "object" };
  const keys = yield* type.getConstraintType.gen();
  if (!(yield* askIsGeneric(keys))) return { kind: "object" };
  const [symbol, parameter, renamed, value] = yield* all(
    type.getSymbol.gen(),
    type.getTypeParameter.gen(),
    type.getNameType.gen(),
    type.getTemplateType.gen(),
  );
  const declaration = symbol?.declarations[0];
  const modifier = (name: "questionToken" | "readonlyToken"): Modifier => {
    const token = (declaration?.resolve() as SyntaxNode | undefined)?.[name];
    return !token ? "kept" : token.kind === SyntaxKind.MinusToken ? "removed" : "added";
  };
  return {
    kind: "mapped",
    parameter,
    keys,
    renamed,
    value,
    // The tree of a file of the standard library is costly.
    get optional(): Modifier {
      return modifier("questionToken");
    },
    get readonly(): Modifier {
      return modifier("readonlyToken");
    },
    get copied(): Type | undefined {
      if (keys.isIndexType() || renamed || !value.isIndexedAccessType()) return undefined;
      return COPYING.test(codeOf(declaration?.resolve())) ? value.getObjectType() : undefined;
    },
    get hidesSource(): boolean {
      if (keys.isIndexType() || keys.isTypeParameter()) return false;
      const written = declaration?.resolve() as SyntaxNode | undefined;
      const [follows, name] = FOLLOWS_KEYS.exec(codeOf(written)) ?? [];
      return written && name ? isKeyParameter(written, name) : follows !== undefined;
    },
  };
}

/** Whether the nearest type parameter of this name is declared as `extends keyof …`. */
function isKeyParameter(node: SyntaxNode, name: string): boolean {
  const declared = node.typeParameters?.find((each) => each.name?.text === name);
  if (declared) return /^keyof\b/.test(codeOf((declared as { constraint?: SyntaxNode }).constraint));
  return node.parent !== undefined && isKeyParameter(node.parent, name);
}

function* askIsGeneric(type: Type): Question<boolean> {
  if (type.isStringMappingType()) return yield* askIsGeneric(yield* type.getTarget.gen());
  if (!type.isUnionType() && !type.isIntersectionType() && !type.isTemplateLiteralType()) {
    return (type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0;
  }
  for (const each of yield* type.getTypes.gen()) if (!each.isLiteralType() && (yield* askIsGeneric(each))) return true;
  return false;
}

/** The types that a node holds directly. */
export function operandsOf(node: TypeNode): readonly Type[] {
  switch (node.kind) {
    case "union":
    case "intersection":
      return node.members;
    case "array":
      return [node.element];
    case "tuple":
      return node.elements;
    case "keyof":
    case "stringMapping":
      return [node.operand];
    case "indexed":
      return [node.object, node.index];
    case "template":
      return node.holes;
    case "substitution":
      return [node.base];
    case "conditional":
      return [node.checked, node.pattern, node.whenTrue, node.whenFalse];
    case "mapped":
      return [node.keys, ...(node.renamed ? [node.renamed] : []), node.value];
    default:
      return [];
  }
}
