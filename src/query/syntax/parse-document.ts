import { GraphQLError } from "graphql/error/GraphQLError.js";
import type { ASTNode, DocumentNode, SelectionNode } from "graphql/language/ast.js";
import { Lexer } from "graphql/language/lexer.js";
import { Parser, parse } from "graphql/language/parser.js";
import { Source } from "graphql/language/source.js";
import { TokenKind } from "graphql/language/tokenKind.js";
import type { ErrorClass, Position } from "../errors.js";

/** Every later phase recurses over the text's structure; this bound keeps them all far from the stack's end. */
const MAX_NESTING = 64;
const KEYWORDS = ["query", "mutation", "subscription", "fragment"];

export function parseDocument(text: string, Failure: ErrorClass): DocumentNode {
  return parseWith(parse, text, Failure);
}

/** The fields of a text that is the inside of a pair of braces. Nothing for one that opens as a whole document does. */
export function parseBareFields(text: string, Failure: ErrorClass): SelectionNode[] | undefined {
  const read = (source: Source): SelectionNode[] | undefined => {
    const { kind, value } = new Lexer(source).advance();
    if (kind !== TokenKind.NAME || KEYWORDS.includes(value)) return undefined;
    const parser = new Parser(source);
    return parser.many(TokenKind.SOF, parser.parseSelection, TokenKind.EOF);
  };
  return parseWith(read, text, Failure);
}

function parseWith<T>(read: (source: Source) => T, text: string, Failure: ErrorClass): T {
  const source = new Source(text);
  try {
    checkNesting(source, Failure);
    return read(source);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    const detail = error.message.replace(/^Syntax Error: /, "").replace(/\.$/, "");
    throw new Failure(`syntax error: ${detail}`, error.locations?.[0] ?? { line: 1, column: 1 });
  }
}

export function positionOf(node: ASTNode): Position {
  const { line = 1, column = 1 } = node.loc?.startToken ?? {};
  return { line, column };
}

function checkNesting(source: Source, Failure: ErrorClass): void {
  const lexer = new Lexer(source);
  let depth = 0;
  for (let token = lexer.advance(); token.kind !== "<EOF>"; token = lexer.advance()) {
    if (token.kind === "}" || token.kind === "]") depth--;
    else if ((token.kind === "{" || token.kind === "[") && ++depth > MAX_NESTING) {
      throw new Failure(`nested more than ${MAX_NESTING} levels deep`, token, "use fewer levels of { } and [ ]");
    }
  }
}
