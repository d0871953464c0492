import { type ast, SyntaxKind } from "../../compiler/typescript.js";
import { identityOf, type SyntaxNode } from "../program/nodes.js";
import type { ProgramFile } from "../program/program-files.js";
import type { Version } from "../types/version.js";

export interface Star {
  node: SyntaxNode;
  /** The name and the identity of each of its exports. */
  exported: ReadonlySet<string>;
}

/** The `export *` statements that the other version's file of the same name lacks. */
export function lostStars({ loaded, checker, exports }: Version, other: Version): Star[] {
  const others = other.filesByName;
  return loaded.files.own.flatMap((file) => {
    const counterpart = others.get(file.name);
    if (!counterpart || !/\bexport\s*(type\s*)?\*/.test(file.code) || counterpart.text === file.text) return [];
    const kept = new Set(starsIn(counterpart).map(({ text }) => text));
    return starsIn(file)
      .filter(({ text }) => !kept.has(text))
      .map((specifier) => {
        const module = checker.getSymbolAtLocation(specifier);
        const exported = (module ? exports.of(module) : []).map(({ name, symbol }) => `${name} ${identityOf(symbol)}`);
        return { node: specifier.parent, exported: new Set(exported) };
      });
  });
}

/** Their specifiers. */
function starsIn({ tree }: ProgramFile): SyntaxNode[] {
  const exports = tree.statements.filter(({ kind }) => kind === SyntaxKind.ExportDeclaration);
  return (exports as ast.ExportDeclaration[]).flatMap(({ exportClause, moduleSpecifier }) =>
    exportClause ? [] : (moduleSpecifier as SyntaxNode),
  );
}
