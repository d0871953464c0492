import { type ast, SyntaxKind } from "../../compiler/typescript.js";
import type { SyntaxNode } from "./nodes.js";

/** The statement itself, or each variable of a variable statement. */
export function statementDeclarations(statement: ast.Node): SyntaxNode[] {
  if (statement.kind !== SyntaxKind.VariableStatement) return [statement as SyntaxNode];
  return [...(statement as ast.VariableStatement).declarationList.declarations] as SyntaxNode[];
}

/** Whether a node is declared directly in a file or a namespace. */
export function isTopLevel(node: SyntaxNode): boolean {
  const { kind } = node.parent;
  return (
    node.kind === SyntaxKind.VariableDeclaration || kind === SyntaxKind.SourceFile || kind === SyntaxKind.ModuleBlock
  );
}
