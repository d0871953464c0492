// Names a type that is not exported by way of one that is: `ReturnType<typeof pkg.open>`.
import { type ast, ModifierFlags, SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import { counterpartOf } from "../diff/pairing/counterpart.js";
import { sharedItemOf } from "../diff/public-names.js";
import { staysAsWritten } from "../diff/written-names.js";
import type { EntryPoint } from "../model/place.js";
import type { Meaning } from "../program/exported-names.js";
import { hasModifier, identityOf, type SyntaxNode } from "../program/nodes.js";
import { isTopLevel } from "../program/statements.js";
import { angled, parenthesize, quote } from "../program/syntax.js";
import { enclosed, holderOf, isNullish, isTypeName, nameIn, referenceAround } from "../program/type-syntax.js";
import { mentionsIn } from "../usage/mentions.js";
import { referenceTo } from "./references.js";

export interface PathSearch {
  entry: EntryPoint;
  /** The declaration under test. A path follows whichever version is compiled, so none leads through this. */
  avoided: SyntaxNode | undefined;
  /** No copy can stand for the type, so a path may lead through generics and through other types that are not exported. */
  isOnlyWay: boolean;
}

/** For a generic, it leads to one of its instances, which need not be the one that is wanted. */
export function typePath(symbol: TsSymbol, search: PathSearch): string | undefined {
  const known = remember(pathsFrom(search.entry), search.avoided, () => new Map());
  return remember(known, `${identityOf(symbol)} ${search.isOnlyWay}`, () => new PathFinder(search).toNamed(symbol));
}

const pathsFrom = lazy((_: EntryPoint) => new Map<SyntaxNode | undefined, Map<string, string | undefined>>());

type Unwrap = (outer: string) => string;

/** Climbs from where a type is mentioned to an exported declaration. */
class PathFinder {
  readonly #search: PathSearch;
  readonly #seen = new Set<string>();

  constructor(search: PathSearch) {
    this.#search = search;
  }

  toNamed(symbol: TsSymbol): string | undefined {
    if (this.#seen.has(identityOf(symbol))) return undefined;
    this.#seen.add(identityOf(symbol));
    const inParameters: SyntaxNode[] = [];
    for (const identifier of this.#search.entry.version.references.to(symbol)) {
      const reference = referenceAround(identifier);
      if (nameIn(reference)?.end !== identifier.end) continue;
      const isTaken = isInParameter(reference);
      const path = !isTaken && this.#through(reference, symbol);
      if (path) return path;
      if (isTaken) inParameters.push(reference);
    }
    for (const reference of inParameters) {
      const path = this.#through(reference, symbol);
      if (path) return path;
    }
    return undefined;
  }

  #through(reference: SyntaxNode, { flags }: TsSymbol): string | undefined {
    const { isOnlyWay } = this.#search;
    // `export type Name = Internal` lends its name, where that can be relied on.
    const isRenamed = enclosed(reference).parent.kind === SyntaxKind.TypeAliasDeclaration;
    if (isTypeName(reference))
      return isOnlyWay || !(reference.typeArguments || isRenamed) ? this.#toType(reference) : undefined;
    if (!isOnlyWay) return undefined;
    const clause = reference.parent as SyntaxNode & Partial<ast.HeritageClause>;
    if (clause.token === SyntaxKind.ExtendsKeyword) return this.#toTop(clause.parent, "type");
    const isTypeOf = reference.kind === SyntaxKind.TypeQuery || reference.kind === SyntaxKind.ImportType;
    const value = isTypeOf && flags & (SymbolFlags.Class | SymbolFlags.Enum) && this.#toType(reference);
    return value
      ? `${parenthesize(value)}[${flags & SymbolFlags.Class ? '"prototype"' : `keyof ${parenthesize(value)}`}]`
      : undefined;
  }

  #toType(type: SyntaxNode): string | undefined {
    const written = enclosed(type);
    const { parent } = written;
    if (written === this.#search.avoided || parent === this.#search.avoided) return undefined;
    const unwrap = unwrapperFor(written) ?? (this.#search.isOnlyWay ? this.#inferrerFor(written) : undefined);
    if (!unwrap) return parent.type === written ? this.#toAnnotation(parent) : undefined;
    const outer = this.#toType(parent);
    return outer && unwrap(outer);
  }

  /** The same as `unwrapperFor`, for an intersection and for the other generics of the standard library. */
  #inferrerFor(written: SyntaxNode): Unwrap | undefined {
    const { parent } = written;
    if (parent.kind === SyntaxKind.IntersectionType) return (outer) => outer;
    const { version } = this.#search.entry;
    const generic = isTypeName(parent) ? mentionsIn(version).genericOf(parent) : undefined;
    if (!generic || version.originOf(generic) !== "library") return undefined;
    const given = parent.typeArguments?.map((each) => (each === written ? "infer Held" : "any")) ?? [];
    return (outer) => `${parenthesize(outer)} extends ${generic.name}${angled(given)} ? Held : never`;
  }

  /** The type that a declaration has after its colon. */
  #toAnnotation(node: SyntaxNode): string | undefined {
    const isParameter = node.kind === SyntaxKind.Parameter;
    const own = node.parent.kind !== SyntaxKind.SetAccessor && this.#toDeclared(isParameter ? node.parent : node);
    // A parameter or an option may harmlessly come to accept more, and a path through it would then name a wider type.
    const mayWiden = isParameter || node.kind === SyntaxKind.PropertySignature;
    if (!own || (mayWiden && !staysAsWritten(this.#search.entry.version, node))) return undefined;
    if (!isParameter) return node.parameters && node.kind !== SyntaxKind.GetAccessor ? `ReturnType<${own}>` : own;
    const index = node.parent.parameters?.filter(({ name }) => name?.text !== "this").indexOf(node);
    return `NonNullable<Parameters<${own}>[${index}]>`;
  }

  /** The type of a function type, of a declaration at the top, or of a public member. */
  #toDeclared(node: SyntaxNode): string | undefined {
    if (node.typeParameters && !this.#search.isOnlyWay) return undefined;
    if (node.kind === SyntaxKind.FunctionType) return this.#toType(node);
    if (isTopLevel(node)) return this.#toTop(node, node.kind === SyntaxKind.TypeAliasDeclaration ? "type" : "value");
    const { name, parent } = node;
    if (!name?.text || !parent.members || hasModifier(node, ModifierFlags.Private | ModifierFlags.Protected))
      return undefined;
    const meaning = hasModifier(node, ModifierFlags.Static) ? "value" : "type";
    if (!this.#search.isOnlyWay && !this.#isKept(name.text, parent, meaning)) return undefined;
    const holder = parent.kind === SyntaxKind.TypeLiteral ? this.#toType(parent) : this.#toTop(parent, meaning);
    const own = holder && this.#search.entry.version.checker.getSymbolAtLocation(name);
    if (!holder || !own || !isLastOf(own, node)) return undefined;
    const member = `${parenthesize(holder)}[${quote(name.text)}]`;
    return own.flags & SymbolFlags.Optional ? `NonNullable<${member}>` : member;
  }

  /** Whether the body is an export's own, and that still has a member of this name in the other version. */
  #isKept(name: string, body: SyntaxNode, meaning: Meaning): boolean {
    const { entry } = this.#search;
    const top = holderOf(body);
    const symbol = isTopLevel(top) ? entry.version.names.symbolDeclaredBy(top) : undefined;
    const asMeaning = top.kind === SyntaxKind.VariableDeclaration ? "value" : meaning;
    const item = symbol && sharedItemOf(entry, symbol, asMeaning);
    const other = item && counterpartOf(item);
    if (!other) return false;
    const { types, checker } = other.version;
    const type = asMeaning === "value" ? types.typeOf(other.symbol) : types.declaredType(other.symbol);
    return checker.getPropertyOfType(type, name) !== undefined;
  }

  #toTop(node: SyntaxNode, meaning: Meaning): string | undefined {
    const { entry, isOnlyWay } = this.#search;
    if (!node.name || !isTopLevel(node) || (node.typeParameters && !isOnlyWay)) return undefined;
    const exported = entry.version.names.symbolDeclaredBy(node);
    const item = exported && sharedItemOf(entry, exported, meaning);
    if (!item) {
      const internal = isOnlyWay && meaning === "type" && mentionsIn(entry.version).symbolOf(node);
      return internal ? this.toNamed(internal) : undefined;
    }
    if (node.kind === SyntaxKind.FunctionDeclaration && !isLastOf(exported, node)) return undefined;
    const given = angled(node.typeParameters?.map(() => "any") ?? []);
    return (meaning === "value" ? "typeof " : "") + referenceTo(item, entry) + given;
  }
}

/** `ReturnType` and `Parameters` see only the last overload. */
function isLastOf({ declarations }: TsSymbol, node: SyntaxNode): boolean {
  return declarations.findLast(({ kind }) => kind === node.kind)?.index === node.index;
}

function isInParameter(node: SyntaxNode): boolean {
  return node.kind === SyntaxKind.Parameter || (!isTopLevel(node) && isInParameter(node.parent));
}

/** What takes a type out of the promise, the list or the nullable union that is written around it. */
function unwrapperFor(written: SyntaxNode): Unwrap | undefined {
  const { parent } = written;
  const generic = nameIn(parent)?.text;
  if (generic === "Promise") return (outer) => `Awaited<${outer}>`;
  if (parent.kind === SyntaxKind.ArrayType || generic === "Array" || generic === "ReadonlyArray")
    return (outer) => `${parenthesize(outer)}[number]`;
  if (parent.kind === SyntaxKind.TypeOperator)
    return (parent as ast.TypeOperatorNode).operator === SyntaxKind.ReadonlyKeyword ? (outer) => outer : undefined;
  const cases = parent.kind === SyntaxKind.UnionType ? (parent as ast.UnionTypeNode).types : undefined;
  const isNullable = cases?.every((each) => each === written || isNullish(each));
  return isNullable ? (outer) => `NonNullable<${outer}>` : undefined;
}
