import { SymbolFlags, SyntaxKind, type TsSymbol } from "../../../compiler/typescript.js";
import { lazy } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import { nameIn } from "../../program/type-syntax.js";
import type { Version } from "../../types/version.js";

type Referring = SyntaxNode & { left?: SyntaxNode };

const symbolsOf = lazy((_: Version) => new Map<SyntaxNode, TsSymbol | undefined>());

/** What a name refers to. An import that does not resolve stands for itself. */
export function referentOf(version: Version, name: Referring): TsSymbol | undefined {
  if (!symbolsOf(version).has(name)) lookUpAround(version, name);
  const symbol = symbolsOf(version).get(name);
  const target = symbol && version.references.resolve(symbol);
  // `typeof config.port` refers to `config`.
  if (target && target.declarations.length > 0 && !(target.flags & SymbolFlags.ClassMember)) return target;
  const start = name.left ?? name.expression;
  if (start) return referentOf(version, start);
  if (symbol && symbol.declarations.length > 0) return symbol;
  const imported =
    name.text === undefined ? undefined : version.checker.resolveName(name.text, SymbolFlags.Alias, name);
  return imported?.declarations.length ? imported : undefined;
}

/** Asks for all the names of a statement at once. */
function lookUpAround(version: Version, name: SyntaxNode): void {
  let statement = name;
  while (![SyntaxKind.SourceFile, SyntaxKind.ModuleBlock].includes(statement.parent.kind)) statement = statement.parent;
  const names = new Set([name]);
  const visit = (node: SyntaxNode): undefined => {
    const found = nameIn(node);
    if (found && !symbolsOf(version).has(found)) names.add(found);
    node.forEachChild((child) => visit(child as SyntaxNode));
  };
  visit(statement);
  const symbols = version.checker.getSymbolAtLocation([...names]);
  for (const [index, each] of [...names].entries()) symbolsOf(version).set(each, symbols[index]);
}
