import { type ast, SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { stripComments } from "../program/code-text.js";
import type { Meaning } from "../program/exported-names.js";
import { declarationsOf, type SyntaxNode } from "../program/nodes.js";
import type { Version } from "../types/version.js";

/** A range of a declaration that names something outside it. */
interface Reference {
  from: number;
  to: number;
  name: SyntaxNode;
  meaning: Meaning;
}

/** Text that would be taken for a marker or for a line of a template, or that imports from its own file's place. */
const UNSAFE = /[‹›]|^\s*\/\/|\bimport\s*\(/m;

/**
 * What follows the name of a type alias, up to its end, as its author wrote it and with `nameOf` in the place of each
 * name. The compiler's own view of a large conditional type has its helpers written in, and may no longer compile.
 * Undefined where the symbol is no alias, or something in it cannot be named.
 */
export function sourceCopyOf(
  version: Version,
  alias: TsSymbol,
  nameOf: (symbol: TsSymbol, meaning: Meaning) => string | undefined,
): string | undefined {
  const [node] =
    alias.flags & SymbolFlags.TypeAlias
      ? declarationsOf(alias).filter(({ kind }) => kind === SyntaxKind.TypeAliasDeclaration)
      : [];
  if (!node?.name || !node.type) return undefined;
  const references = referencesIn(node);
  const symbols = references.length > 0 ? version.checker.getSymbolAtLocation(references.map(({ name }) => name)) : [];
  const { text } = node.getSourceFile();
  let [copy, position] = ["", node.name.end];
  const copyUpTo = (end: number): boolean => {
    const between = stripComments(text.slice(position, end), null);
    copy += between;
    return !UNSAFE.test(between);
  };
  for (const [index, { from, to, meaning }] of references.entries()) {
    const found = symbols[index];
    if (!found) return undefined;
    if (found.flags & (SymbolFlags.TypeParameter | SymbolFlags.FunctionScopedVariable) && isInside(found, node))
      continue;
    const symbol = version.references.resolve(found);
    const name =
      symbol.flags & (SymbolFlags.EnumMember | SymbolFlags.TypeParameter) ? undefined : nameOf(symbol, meaning);
    if (name === undefined || !copyUpTo(from)) return undefined;
    [copy, position] = [copy + name, to];
  }
  return copyUpTo(node.type.end) ? copy.replace(/\s*\n\s*/g, "\n") : undefined;
}

function isInside({ declarations }: TsSymbol, node: SyntaxNode): boolean {
  const own = declarations[0]?.resolve();
  return own?.getSourceFile() === node.getSourceFile() && node.pos <= own.pos && own.end <= node.end;
}

/** In the order of the text. */
function referencesIn(root: SyntaxNode): Reference[] {
  const found: Reference[] = [];
  const add = (start: SyntaxNode, name: SyntaxNode, meaning: Meaning): void =>
    void found.push({
      from: start.getStart(),
      to: name.end,
      name: (name as { right?: SyntaxNode }).right ?? name,
      meaning,
    });
  const visit = (node: SyntaxNode): void => {
    const { typeName, exprName, qualifier, isTypeOf } = node as unknown as Record<string, SyntaxNode | undefined>;
    if (node.kind === SyntaxKind.TypeReference && typeName) add(typeName, typeName, "type");
    else if (node.kind === SyntaxKind.TypeQuery && exprName) add(exprName, exprName, "value");
    else if (node.kind === SyntaxKind.ComputedPropertyName && node.expression)
      add(node.expression, node.expression, "value");
    else if (node.kind === SyntaxKind.ImportType && qualifier && !isTypeOf) add(node, qualifier, "type");
    node.forEachChild(visit as (node: ast.Node) => void);
  };
  visit(root);
  return found;
}
