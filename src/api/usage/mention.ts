import { type ast, ModifierFlags, SyntaxKind } from "../../compiler/typescript.js";
import { hasModifier, type SyntaxNode } from "../program/nodes.js";
import { isTopLevel } from "../program/statements.js";
import { bare, codeOf, enclosed } from "../program/type-syntax.js";

/** Which way values of a mentioned type flow, compared with values of the declaration that mentions it. */
export interface Flow {
  along: boolean;
  against: boolean;
  /** Whole values flow, and not only some members, as through `Partial<T>` or `T["key"]`. */
  whole: boolean;
  /** The type only lists the keys of an object. Users pick among keys, as among the arguments that a constraint admits. */
  isKey?: boolean;
}

export interface Mention extends Flow {
  /** The top-level declaration that it lies in. */
  holder: SyntaxNode;
  /** It lies in a type parameter's constraint, so its flow is compared with that of an accepted value. */
  inConstraint: boolean;
  /** Reading the holder gives a value of the type, with no callback on the way. */
  yields: boolean;
  /** It lies in a member or a signature, and is not what the holder extends or stands for. */
  inMember: boolean;
}

export const COVARIANT: Flow = { along: true, against: false, whole: true };

export const PASSED: Flow = { along: false, against: true, whole: true };

export const PARTLY: Flow = { ...COVARIANT, whole: false };

export const REVERSED: Flow = { ...PASSED, whole: false };

export const NO_FLOW: Flow = { along: false, against: false, whole: false };

export const KEYS: Flow = { ...COVARIANT, isKey: true };

/** A public type can extend or name one of these, whatever their tags say. */
const TYPE_DECLARATIONS = [
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.ClassDeclaration,
];

/**
 * Follows variance from a name up to its declaration. Undefined where no value flows: in a test, or in a member or a
 * value that is private or not public. `flowOfArgument` gets a reference to a generic or, for a default, its declaration.
 */
export function mentionOf(
  identifier: SyntaxNode,
  flowOfArgument: (reference: SyntaxNode, index: number) => Flow,
  isNonPublic: (declaration: SyntaxNode) => boolean,
): Mention | undefined {
  let { along, against, whole } = COVARIANT;
  let [yields, inConstraint, inMember, isKey, isKeyOf] = [true, false, false, false, false];
  const pass = (flow: Flow): void => {
    if (inConstraint) return;
    if (flow.isKey) [inConstraint, isKey, yields] = [true, true, false];
    [along, against] = [
      (along && flow.along) || (against && flow.against),
      (along && flow.against) || (against && flow.along),
    ];
    whole &&= flow.whole;
    yields &&= flow.along && !flow.against;
  };

  let node = identifier;
  for (; !isTopLevel(node); node = node.parent) {
    const { parent } = node;
    const argument = parent.typeArguments?.indexOf(node) ?? -1;
    if (hasModifier(node, ModifierFlags.Private) || (node.name && isNonPublic(node))) return undefined;
    inMember ||= node.name !== undefined || node.parameters !== undefined;
    if (argument >= 0) pass(flowOfArgument(parent, argument));
    else if (node.kind === SyntaxKind.Parameter)
      pass(isGuarded(node) ? REVERSED : setsHeldValue(node) ? COVARIANT : PASSED);
    else if (parent.kind === SyntaxKind.IndexedAccessType) pass(copiesAll(parent) ? COVARIANT : PARTLY);
    else if (
      parent.kind === SyntaxKind.TypeOperator &&
      (parent as ast.TypeOperatorNode).operator === SyntaxKind.KeyOfKeyword
    ) {
      // The keys of a mapped type say which members it has, and its template says what flows.
      if (enclosed(parent).parent.parent.kind === SyntaxKind.MappedType) return undefined;
      isKeyOf = true;
    } else if (parent.kind === SyntaxKind.ConditionalType) {
      const test = parent as ast.ConditionalTypeNode;
      if (node === test.extendsType) return undefined;
      if (leavesNoObject(test, node) && codeOf(test.checkType) === identifier.text) whole = false;
      if (node === test.checkType && !inConstraint) {
        if (infersParameter(test)) [along, against, yields] = [true, false, true];
        whole &&= onlyRenames(test);
      }
    } else if (parent.kind === SyntaxKind.TypeParameter) {
      const isKeys = parent.parent.kind === SyntaxKind.MappedType;
      if (isKeys) pass(KEYS);
      else if (parent.parent.kind === SyntaxKind.InferType) return undefined;
      else if ((parent as ast.TypeParameterDeclaration).constraint === node) inConstraint = true;
      else if (TYPE_DECLARATIONS.includes(parent.parent.kind))
        pass(flowOfArgument(parent.parent, parent.parent.typeParameters?.indexOf(parent) ?? 0));
      yields = false;
    } else if (
      parent.kind === SyntaxKind.HeritageClause &&
      (parent as ast.HeritageClause).token === SyntaxKind.ImplementsKeyword
    ) {
      yields = false;
    }
    // Subclasses write what is abstract. Unless it is protected, others use it too.
    if (hasModifier(node, ModifierFlags.Abstract) && node.name) {
      if (hasModifier(node, ModifierFlags.Protected) && !inConstraint) pass(PASSED);
      else [along, against, yields] = [true, true, false];
    }
  }
  if (!TYPE_DECLARATIONS.includes(node.kind) && isNonPublic(node)) return undefined;
  // Keys carry none of the values, so such a mention only tells that the type is in use.
  if (isKeyOf) return { ...NO_FLOW, holder: node, inConstraint: false, yields: false, inMember };
  return along || against ? { along, against, whole, isKey, holder: node, inConstraint, yields, inMember } : undefined;
}

/** The `T[K]` of `{ [K in keyof T]: T[K] }`, which keeps each member as it is. */
function copiesAll(access: SyntaxNode): boolean {
  const { parent } = enclosed(access);
  if (parent.kind !== SyntaxKind.MappedType || bare(parent.type) !== access) return false;
  const { questionToken, nameType, typeParameter } = parent as unknown as ast.MappedTypeNode;
  const { objectType, indexType } = access as ast.IndexedAccessTypeNode;
  const isOverKeys = codeOf(typeParameter.constraint) === `keyof ${codeOf(objectType)}`;
  return !questionToken && !nameType && isOverKeys && codeOf(indexType) === typeParameter.name.text;
}

/** A type guard is handed values that users already have. */
function isGuarded({ name, parent }: SyntaxNode): boolean {
  const predicate = parent.type?.kind === SyntaxKind.TypePredicate ? (parent.type as ast.TypePredicateNode) : undefined;
  return predicate !== undefined && (predicate.parameterName as SyntaxNode).text === name?.text;
}

/** `get value(): T; set value(next: S)` between type parameters says no more than the property `value: T` does. */
function setsHeldValue({ type, parent: setter }: SyntaxNode): boolean {
  if (setter.kind !== SyntaxKind.SetAccessor) return false;
  const { members = [], typeParameters = [] } = setter.parent;
  const getter = members.find(({ kind, name }) => kind === SyntaxKind.GetAccessor && name?.text === setter.name?.text);
  return [type, getter?.type].every((each) => typeParameters.some(({ name }) => name?.text === codeOf(each)));
}

/** `((all: U) => void) extends (all: infer I) => void` takes `U` out of the parameter again. */
function infersParameter({ extendsType }: ast.ConditionalTypeNode): boolean {
  return bare(extendsType).parameters?.some(({ type }) => bare(type)?.kind === SyntaxKind.InferType) ?? false;
}

/** The first branch of `T extends string | symbol ? T : keyof T`, or the second of `T extends object ? keyof T : T`. */
function leavesNoObject({ extendsType, trueType, falseType }: ast.ConditionalTypeNode, branch: ast.Node): boolean {
  const pattern = branch === trueType ? KEY_TYPES : branch === falseType ? /^object$/ : undefined;
  return pattern?.test(codeOf(extendsType)) ?? false;
}

const KEY_TYPES = /^([ |(]*(string|number|symbol|PropertyKey)\)?)+$/;

/** `T extends infer U ? U : never`, or the same with a mapping of `U` that makes nothing optional. */
function onlyRenames({ extendsType, trueType }: ast.ConditionalTypeNode): boolean {
  const [pattern, result] = [bare(extendsType), bare(trueType)];
  if (pattern.kind !== SyntaxKind.InferType) return false;
  const name = pattern.typeParameter?.name?.text;
  if (result.kind !== SyntaxKind.MappedType) return codeOf(result) === name;
  const { questionToken, nameType, typeParameter } = result as unknown as ast.MappedTypeNode;
  return !questionToken && !nameType && codeOf(typeParameter.constraint) === `keyof ${name}`;
}
