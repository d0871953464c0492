import { SyntaxKind } from "../../../compiler/typescript.js";
import { namesUsedIn, type SyntaxNode } from "../../program/nodes.js";

/** Constructs that compute a type from another, so that even an exported type's change shows in the result. */
const COMPUTING = new Set([
  SyntaxKind.TypeOperator,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.MappedType,
  SyntaxKind.ConditionalType,
  SyntaxKind.TemplateLiteralType,
  SyntaxKind.EnumMember,
  SyntaxKind.ComputedPropertyName,
  SyntaxKind.TypeQuery,
]);
const TRANSPARENT = new Set([
  SyntaxKind.QualifiedName,
  SyntaxKind.PropertyAccessExpression,
  SyntaxKind.TypeReference,
  SyntaxKind.ExpressionWithTypeArguments,
  SyntaxKind.HeritageClause,
  SyntaxKind.UnionType,
  SyntaxKind.IntersectionType,
  SyntaxKind.ParenthesizedType,
]);
export const COMPUTES_WITH_THIS: RegExp = /\bthis\s*(?:[[,>)]|extends\b)|\bkeyof\s+this\b/;
export const LIBRARY_ALIASES: readonly string[] =
  `Awaited Capitalize ConstructorParameters Exclude Extract InstanceType Lowercase NoInfer NonNullable
  Omit Parameters Partial Pick Readonly Record Required ReturnType Uncapitalize Uppercase`.split(/\s+/);

/** The mentions of a type that give a declaration that type's members, as opposed to a member of that type. */
export function takenOver(root: SyntaxNode, name: string): SyntaxNode[] {
  return namesUsedIn(root, name).filter((identifier) => {
    let node = identifier.parent;
    while (node !== root && TRANSPARENT.has(node.kind) && !node.parent.typeArguments?.includes(node))
      node = node.parent;
    return node === root && root.kind !== SyntaxKind.FunctionDeclaration;
  });
}

/** Whether a named type is the operand of `keyof`, of an indexed access, or of an alias such as `Omit`. */
export function isTakenApart(identifier: SyntaxNode): boolean {
  let { parent } = identifier;
  if (parent.kind === SyntaxKind.QualifiedName) parent = parent.parent;
  const user = parent.parent as SyntaxNode & { typeName?: SyntaxNode };
  if (user.kind === SyntaxKind.TypeOperator) return user.getText().startsWith("keyof");
  return user.kind === SyntaxKind.IndexedAccessType || LIBRARY_ALIASES.includes(user.typeName?.text ?? "");
}

export function isComputedWith(identifier: SyntaxNode, root: SyntaxNode, aliases: ReadonlySet<string>): boolean {
  for (let node = identifier; node !== root; node = node.parent) {
    const { parent } = node;
    if (COMPUTING.has(parent.kind) && !parent.getText().startsWith("readonly")) return true;
    const generic = (parent as SyntaxNode & { typeName?: SyntaxNode }).typeName ?? parent.expression;
    if (parent.typeArguments?.includes(node) && aliases.has(generic?.getText().split(".").at(-1) ?? "")) return true;
  }
  return false;
}
