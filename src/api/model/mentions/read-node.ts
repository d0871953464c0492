import { SymbolFlags, SyntaxKind, type Type } from "../../../compiler/typescript.js";
import { lazy, remember } from "../../../remember.js";
import { literalText } from "../../program/literal-text.js";
import type { SyntaxNode } from "../../program/nodes.js";
import { nameIn } from "../../program/type-syntax.js";
import { operandsOf } from "../../types/type-node.js";
import type { Version } from "../../types/version.js";
import { declarationFor, declaredNameOf } from "../declaration.js";
import type { Mention } from "../place.js";
import { typeDeclarationsOf } from "../type-facts.js";
import { referentOf } from "./referents.js";

/** A mention, before it has a place. */
export type Written = Pick<Mention, "form" | "name" | "declaration" | "node">;

const KEYWORDS = new Set(
  ["Any", "Unknown", "Never", "Void", "Undefined", "String", "Number", "BigInt", "Boolean", "Symbol", "Object"].map(
    (name) => SyntaxKind[`${name}Keyword` as "AnyKeyword"],
  ),
);

/** Those that have a type, whether it is written or not. */
const ANNOTATED = new Set([
  SyntaxKind.Parameter,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.PropertySignature,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.GetAccessor,
]);
const RETURNING = new Set([SyntaxKind.FunctionDeclaration, SyntaxKind.MethodDeclaration, SyntaxKind.MethodSignature]);

const readOf = lazy((_: Version) => new Map<SyntaxNode, Written[]>());

/** What one node mentions, its children aside. */
export function readNode(version: Version, node: SyntaxNode): Written[] {
  const plain = (form: string, name: string): Written[] => [{ form, name, declaration: null, node }];
  if (KEYWORDS.has(node.kind)) return plain("keyword", node.getText());
  if (node.kind === SyntaxKind.LiteralType)
    return plain(node.getText() === "null" ? "keyword" : "literal", literalIn(node));
  const name = nameIn(node);
  if (name) return remember(readOf(version), node, () => readReference(version, node, name));
  if (node.type || !(ANNOTATED.has(node.kind) || RETURNING.has(node.kind))) return [];
  return remember(readOf(version), node, () => {
    const { checker } = version;
    const type = RETURNING.has(node.kind)
      ? checker.getSignatureFromDeclaration(node)?.getReturnType()
      : checker.getTypeAtLocation(node);
    return type ? readInferred(version, type, node) : [];
  });
}

function literalIn(node: SyntaxNode): string {
  const { literal } = node as SyntaxNode & { literal: SyntaxNode };
  return literal.kind === SyntaxKind.StringLiteral ? literalText(literal.text ?? "") : node.getText();
}

function readReference(version: Version, node: SyntaxNode, name: SyntaxNode): Written[] {
  const symbol = referentOf(version, name);
  if (symbol && symbol.flags & SymbolFlags.TypeParameter) {
    return [{ form: "type_parameter", name: symbol.name, declaration: null, node }];
  }
  const isTypeOf = node.kind === SyntaxKind.TypeQuery || (node as { isTypeOf?: boolean }).isTypeOf === true;
  // A class can extend a constant.
  const isValue = isTypeOf || (symbol !== undefined && !(symbol.flags & (SymbolFlags.Type | SymbolFlags.Alias)));
  const declaration = symbol ? declarationFor(version, symbol, isValue ? "value" : "type") : null;
  const form = isTypeOf ? "typeof" : "reference";
  // Of `rx.Subject`, only the `rx` is known if the import does not resolve.
  const isKnown = declaration && (name.text !== undefined || !(declaration.symbol.flags & SymbolFlags.Alias));
  return [{ form, name: isKnown ? declaredNameOf(declaration) : name.getText(), declaration, node }];
}

/** For a type that nobody wrote: its names and keywords, down to the object types, whose members are places. */
export function readInferred(version: Version, root: Type, node: SyntaxNode): Written[] {
  const { types } = version;
  const found: Written[] = [];
  const pending = new Set([root]);
  for (const type of pending) {
    const [declaration] = typeDeclarationsOf(version, type);
    const level = declaration ? undefined : types.nodeOf(type);
    const [name] = types.namesOf(type);
    if (declaration) {
      const form = declaration.meaning === "type" ? "reference" : "typeof";
      if (!types.elementOf(type) || name?.isAlias)
        found.push({ form, name: declaredNameOf(declaration), declaration, node });
    } else if (level?.kind === "keyword" && !type.isErrorType())
      found.push({ form: "keyword", name: level.text, declaration: null, node });
    else if (level?.kind === "literal")
      found.push({ form: "literal", name: literalText(level.value), declaration: null, node });
    for (const inner of level ? operandsOf(level) : name ? types.argumentsUnder(type, name) : []) pending.add(inner);
  }
  return found;
}
