import { type ast, SymbolFlags, SyntaxKind, type TsSymbol, type Type } from "../../compiler/typescript.js";
import type { EntryPoint } from "../model/place.js";
import { stripComments } from "../program/code-text.js";
import type { Meaning } from "../program/exported-names.js";
import { aliasDeclarationOf, type SyntaxNode } from "../program/nodes.js";
import { nameIn } from "../program/type-syntax.js";
import { anyMarker } from "./any-readings.js";

/** A range of a declaration that names something outside it, or is an `any`. */
interface Reference {
  from: number;
  to: number;
  name: SyntaxNode;
  meaning: Meaning;
}

/** Text that would be taken for a marker or for a line of a template, or that means something else in another place. */
const UNSAFE = /[‹›]|^\s*\/\/|\bimport\s*\(|\bthis\b(?!\s*:)/m;

export interface Namer {
  /** How a witness names a symbol, if it can. */
  nameOf(symbol: TsSymbol, meaning: Meaning): string | undefined;
  /** The text of what a generic asks of one of its arguments, if anything. */
  constraintAt(generic: TsSymbol, index: number): string | undefined;
}

/** What follows the name of a type alias, up to its end. Undefined where the symbol is no alias. */
export function aliasCopyOf(entry: EntryPoint, alias: TsSymbol, namer: Namer): string | undefined {
  const node = aliasDeclarationOf(alias);
  return node?.name && node.type && copyOf(entry, node, node.name.end, node.type.end, namer);
}

/** Undefined where the node stands for another type, as it does in an instance of its declaration. */
export function typeCopyOf(entry: EntryPoint, node: SyntaxNode, type: Type, namer: Namer): string | undefined {
  const own = entry.version.checker.getTypeAtLocation(node);
  const isSameType = own && own.getNonNullableType() === type.getNonNullableType();
  return isSameType ? copyOf(entry, node, node.getStart(), node.end, namer) : undefined;
}

/**
 * A part of a node as its author wrote it, with the witness's name in the place of each. The compiler's own view of a large
 * conditional type has its helpers written in, and may no longer compile. Undefined where something cannot be named.
 */
function copyOf(entry: EntryPoint, node: SyntaxNode, start: number, end: number, namer: Namer): string | undefined {
  const { version } = entry;
  const references = referencesIn(node);
  const symbols = references.length > 0 ? version.checker.getSymbolAtLocation(references.map(({ name }) => name)) : [];
  const { text } = node.getSourceFile();
  let [copy, position] = ["", start];
  const copyUpTo = (next: number): boolean => {
    const between = stripComments(text.slice(position, next), null);
    copy += between;
    return !UNSAFE.test(between);
  };
  const constraintFor = (argument: SyntaxNode): string | undefined => {
    const [name, { typeArguments = [] }] = [nameIn(argument.parent), argument.parent];
    const generic = name && symbols[references.findIndex(({ to }) => to === name.end)];
    return generic && namer.constraintAt(version.references.resolve(generic), typeArguments.indexOf(argument));
  };
  const textFor = ({ from, to, name, meaning }: Reference, found: TsSymbol | undefined): string | undefined => {
    if (name.kind === SyntaxKind.AnyKeyword) return anyMarker(entry, "copied", constraintFor(name));
    if (!found) return undefined;
    if (found.flags & (SymbolFlags.TypeParameter | SymbolFlags.FunctionScopedVariable) && isInside(found, node))
      return text.slice(from, to);
    const symbol = version.references.resolve(found);
    const isUnresolved = symbol.flags & SymbolFlags.TypeAlias && symbol.declarations.length === 0;
    return isUnresolved || symbol.flags & SymbolFlags.EnumMember ? undefined : namer.nameOf(symbol, meaning);
  };
  for (const [index, reference] of references.entries()) {
    const name = textFor(reference, symbols[index]);
    if (name === undefined || !copyUpTo(reference.from)) return undefined;
    [copy, position] = [copy + name, reference.to];
  }
  return copyUpTo(end) ? copy.replace(/\s*\n\s*/g, "\n") : undefined;
}

function isInside({ declarations }: TsSymbol, node: SyntaxNode): boolean {
  const own = declarations[0]?.path === node.getSourceFile().path ? declarations[0].resolve() : undefined;
  return own !== undefined && node.pos <= own.pos && own.end <= node.end;
}

/** Whether it lies in a constraint, or in an operand of a condition's test. */
function isInTest(node: SyntaxNode, root: SyntaxNode): boolean {
  if (node === root) return false;
  const { checkType, extendsType, constraint } = node.parent as unknown as Record<string, SyntaxNode | undefined>;
  return [checkType, extendsType, constraint].includes(node) || isInTest(node.parent, root);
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
    else if (node.kind === SyntaxKind.AnyKeyword && !isInTest(node, root)) add(node, node, "type");
    node.forEachChild(visit as (node: ast.Node) => void);
  };
  visit(root);
  return found;
}
