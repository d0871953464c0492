// Reads the syntax of types past what only spelling decides: parentheses, comments and the way to a name.
import { type ast, SyntaxKind } from "../../compiler/typescript.js";
import { normalForm } from "./code-text.js";
import type { SyntaxNode } from "./nodes.js";

type Referring = SyntaxNode & Partial<Record<"typeName" | "exprName" | "qualifier" | "right", SyntaxNode>>;

/** What it only encloses: the `T` of `(T)`, or of `| T`. */
function enclosedBy(node: SyntaxNode): SyntaxNode | undefined {
  if (node.kind === SyntaxKind.ParenthesizedType) return node.type;
  if (node.kind !== SyntaxKind.UnionType && node.kind !== SyntaxKind.IntersectionType) return undefined;
  const { types } = node as ast.UnionTypeNode;
  return types.length === 1 ? (types[0] as SyntaxNode) : undefined;
}

export function bare(type: ast.Node): SyntaxNode;
export function bare(type: ast.Node | undefined): SyntaxNode | undefined;
export function bare(type: ast.Node | undefined): SyntaxNode | undefined {
  const inner = type && enclosedBy(type as SyntaxNode);
  return inner ? bare(inner) : (type as SyntaxNode | undefined);
}

/** The reverse of `bare`. Its parent is what uses the type. */
export function enclosed(type: SyntaxNode): SyntaxNode {
  return type.parent && enclosedBy(type.parent) ? enclosed(type.parent) : type;
}

/** The declaration that has these members: an interface or a class itself, or what a type literal is written in. */
export function holderOf(body: SyntaxNode): SyntaxNode {
  return body.kind === SyntaxKind.TypeLiteral ? enclosed(body).parent : body;
}

export function isNullish(type: ast.Node): boolean {
  return /^(null|undefined)$/.test(codeOf(type));
}

/** Its text on one line, without comments and without parentheses around the whole. */
export function codeOf(type: ast.Node | undefined): string {
  const text = bare(type)?.getText() ?? "";
  return /^[\w$]*$/.test(text) ? text : normalForm(text, null).replaceAll("\n", " ");
}

/** The name in a node that refers to a type or, with `typeof`, to a value. */
export function nameIn(node: Referring): SyntaxNode | undefined {
  switch (node.kind) {
    case SyntaxKind.TypeReference:
      return node.typeName;
    case SyntaxKind.TypeQuery:
      return node.exprName;
    case SyntaxKind.ImportType:
      return node.qualifier;
    case SyntaxKind.ExpressionWithTypeArguments:
      return node.expression;
    default:
      return undefined;
  }
}

/** The `Name` of `space.Name`. */
export function lastNameIn(node: SyntaxNode): string | undefined {
  const name: Referring | undefined = nameIn(node);
  return (name?.right ?? name?.name ?? name)?.text;
}

/** `Name`, `space.Name` or `import("./file.js").Name`, with any type arguments. */
export function isTypeName(node: SyntaxNode | undefined): boolean {
  if (node?.kind !== SyntaxKind.ImportType) return node?.kind === SyntaxKind.TypeReference;
  return nameIn(node) !== undefined && !(node as ast.ImportTypeNode).isTypeOf;
}

/** The node that refers to something by a name which ends in this identifier. */
export function referenceAround({ parent }: SyntaxNode): SyntaxNode {
  return isDotted(parent) ? parent.parent : parent;
}

/** Whether a dot follows it, as it does `a` and `b` in `a.b.Name`. */
export function isQualifier({ parent, end }: SyntaxNode): boolean {
  return isDotted(parent) && (parent.end > end || isDotted(parent.parent));
}

function isDotted({ kind }: SyntaxNode): boolean {
  return kind === SyntaxKind.QualifiedName || kind === SyntaxKind.PropertyAccessExpression;
}
