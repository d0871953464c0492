// What a mention does with the whole of a type, as far as the syntax around it tells.

import { type ast, SyntaxKind } from "../../compiler/typescript.js";
import type { SyntaxNode } from "../program/nodes.js";
import { bare, enclosed, isTypeName, lastNameIn, nameIn, referenceAround } from "../program/type-syntax.js";

/** These leave the members of a type as members of the result. */
const KEEPING = new Set([SyntaxKind.IntersectionType, SyntaxKind.UnionType, SyntaxKind.ParenthesizedType]);
const TAKING_OVER = new Set([SyntaxKind.TypeAliasDeclaration, SyntaxKind.HeritageClause, SyntaxKind.IndexedAccessType]);

/** The `Other` of `type Name = Other`, or of `type Name = Other<any>`. */
export function renamedBy({ kind, type }: SyntaxNode): SyntaxNode | undefined {
  return kind === SyntaxKind.TypeAliasDeclaration && isTypeName(bare(type)) ? bare(type) : undefined;
}

/** The `X` of `X["key"]`, `Awaited<X>` or `NonNullable<X>`, at any depth. */
export function wholeBehind(written: SyntaxNode): SyntaxNode {
  const type = bare(written);
  if (type.kind === SyntaxKind.IndexedAccessType)
    return wholeBehind((type as ast.IndexedAccessTypeNode).objectType as SyntaxNode);
  const [inner] = /^(Awaited|NonNullable)$/.test(nameIn(type)?.text ?? "") ? (type.typeArguments ?? []) : [];
  return inner ? wholeBehind(inner) : type;
}

/** Whether it is the result of a function that must be handed one first, as in `definePage(page: Page): Page`. */
export function isGivenBack(identifier: SyntaxNode): boolean {
  const result = enclosed(referenceAround(identifier));
  const takes = (parameter: SyntaxNode): boolean =>
    !(parameter as Partial<ast.ParameterDeclaration>).questionToken &&
    isTypeName(bare(parameter.type)) &&
    lastNameIn(bare(parameter.type) as SyntaxNode) === identifier.text;
  return result.parent.type === result && (result.parent.parameters?.some(takes) ?? false);
}

export function isInImplements(identifier: SyntaxNode): boolean {
  return (referenceAround(identifier).parent as Partial<ast.HeritageClause>).token === SyntaxKind.ImplementsKeyword;
}

/** Its members become `optional`, are `taken over` by another type, or stay in a value that is `held` as it is. */
export function fateOfMembers(identifier: SyntaxNode): "optional" | "taken over" | "held" {
  let { parent } = referenceAround(identifier);
  while (KEEPING.has(parent.kind) || /^(Omit|Pick)$/.test(nameIn(parent)?.text ?? "")) parent = parent.parent;
  if (nameIn(parent)?.text === "Partial") return "optional";
  return TAKING_OVER.has(parent.kind) ? "taken over" : "held";
}
