import type { ast } from "../../compiler/typescript.js";
import type { SyntaxNode } from "./nodes.js";

export type Side = "baseline" | "current";

export interface Span {
  readonly typeName: "Span";
  readonly side: Side;
  readonly filename: string;
  readonly beginLine: number;
  readonly beginColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function spanOfNode(side: Side, filename: string, node: SyntaxNode): Span {
  const tree = node.getSourceFile();
  return spanOfRange(side, filename, tree, node.getStart(tree), node.end);
}

export function spanOfRange(side: Side, filename: string, tree: ast.SourceFile, from: number, to: number): Span {
  // The compiler counts a byte-order mark as a character, and editors do not.
  const shift = (line: number): number => (line === 0 && tree.text.startsWith("\ufeff") ? 0 : 1);
  const begin = tree.getLineAndCharacterOfPosition(from);
  const end = tree.getLineAndCharacterOfPosition(to);
  return {
    typeName: "Span",
    side,
    filename,
    beginLine: begin.line + 1,
    beginColumn: begin.character + shift(begin.line),
    endLine: end.line + 1,
    endColumn: end.character + shift(end.line),
  };
}

export function spanInText(side: Side, filename: string, text: string, from: number, to: number): Span {
  const at = (offset: number): [line: number, column: number] => {
    const lines = text.slice(0, offset).split("\n");
    return [lines.length, (lines.at(-1) ?? "").length + 1];
  };
  const [[beginLine, beginColumn], [endLine, endColumn]] = [at(from), at(to)];
  return { typeName: "Span", side, filename, beginLine, beginColumn, endLine, endColumn };
}

/** The span of the last of these keys that a manifest's text has, each looked for after the one before. */
export function spanOfKeys(side: Side, manifestText: string, keys: readonly string[]): Span {
  let [start, length] = [0, 1];
  for (const key of keys) {
    const quoted = JSON.stringify(key);
    let found = manifestText.indexOf(quoted, start + length);
    while (found >= 0 && !/^\s*:/.test(manifestText.slice(found + quoted.length, found + quoted.length + 40))) {
      found = manifestText.indexOf(quoted, found + 1);
    }
    if (found >= 0) [start, length] = [found, quoted.length];
  }
  return spanInText(side, "package.json", manifestText, start, start + length);
}
