import {
  type ast,
  getJSDocTags,
  type NodeHandle,
  SymbolFlags,
  SyntaxKind,
  type TsSymbol,
} from "../../compiler/typescript.js";
import { withoutCounter } from "./syntax.js";

/** The fields that many kinds of node share. Each is absent from the others. */
export type SyntaxNode = ast.Node & {
  /** Its number in its file, as in a handle. */
  readonly index?: number;
  readonly name?: SyntaxNode;
  readonly propertyName?: SyntaxNode;
  readonly text?: string;
  readonly type?: SyntaxNode;
  readonly expression?: SyntaxNode;
  readonly modifierFlags?: number;
  /** Of a mapped type, or of an `infer`. */
  readonly typeParameter?: SyntaxNode;
  readonly typeParameters?: readonly SyntaxNode[];
  readonly members?: readonly SyntaxNode[];
  readonly typeArguments?: readonly SyntaxNode[];
  readonly parameters?: readonly SyntaxNode[];
  readonly questionToken?: SyntaxNode;
  readonly postfixToken?: SyntaxNode;
  readonly readonlyToken?: SyntaxNode;
  readonly initializer?: SyntaxNode;
  readonly parent: SyntaxNode;
};

export function declarationsOf(symbol: TsSymbol): SyntaxNode[] {
  return symbol.declarations.flatMap((handle) => (handle.resolve() as SyntaxNode | undefined) ?? []);
}

/** Without those of a value or a namespace that shares its name. A constant that a class extends has no other. */
export function typeDeclarationsOf(symbol: TsSymbol): SyntaxNode[] {
  const all = declarationsOf(symbol);
  return symbol.flags & SymbolFlags.Type ? all.filter(({ kind }) => !NO_TYPES.has(kind)) : all;
}

const NO_TYPES = new Set([
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.ModuleDeclaration,
]);

/** What its declaration calls it, which the symbol of a default export does not tell. */
export function ownNameOf(symbol: TsSymbol): string {
  const named = symbol.name === "default" ? declarationsOf(symbol).find(({ name }) => name) : undefined;
  return named?.name?.text ?? symbol.name;
}

/** As a rule that goes by a name should see it. */
export function plainNameOf(symbol: TsSymbol): string {
  return withoutCounter(ownNameOf(symbol));
}

/** Where it is a type alias. */
export function aliasDeclarationOf(symbol: TsSymbol): SyntaxNode | undefined {
  return symbol.declarations.find(({ kind }) => kind === SyntaxKind.TypeAliasDeclaration)?.resolve() as
    | SyntaxNode
    | undefined;
}

/** Tells declarations apart within one version, without reading their files. */
export function keyOfHandle({ path, index }: NodeHandle): string {
  return `${path}:${index}`;
}

const identities = new WeakMap<TsSymbol, string>();

/** Tells symbols apart within one version. Unlike a symbol's id, it stays the same when declarations merge. */
export function identityOf(symbol: TsSymbol): string {
  let identity = identities.get(symbol);
  if (identity === undefined) {
    const [first] = symbol.declarations;
    identity = first ? keyOfHandle(first) : `#${symbol.id}`;
    identities.set(symbol, identity);
  }
  return identity;
}

export function isSame(a: TsSymbol, b: TsSymbol): boolean {
  const [first, second] = [a.declarations[0], b.declarations[0]];
  return a === b || (first !== undefined && first.path === second?.path && first.index === second.index);
}

export function hasModifier(node: SyntaxNode | undefined, flags: number): boolean {
  return ((node?.modifierFlags ?? 0) & flags) !== 0;
}

/** The names of a declaration's JSDoc tags, without the `@`. */
export function tagsOf(node: SyntaxNode): string[] {
  const hosts = node.kind === SyntaxKind.ExportSpecifier ? [node, node.parent.parent] : [node];
  const host = node.kind === SyntaxKind.NamespaceExport ? [node.parent] : hosts;
  return host.flatMap((each) => getJSDocTags(each).map((tag) => tag.tagName.text));
}

/** The tags that all the declarations carry: one deprecated overload does not deprecate a function. */
export function commonTags(nodes: readonly SyntaxNode[]): string[] {
  const [first = [], ...others] = nodes.map(tagsOf);
  return first.filter((tag) => others.every((tags) => tags.includes(tag)));
}

/** The identifiers that refer to something. With a name, only those of that name. */
export function namesUsedIn(root: ast.Node, name?: string): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  const text = name === undefined ? "" : root.getSourceFile().text.slice(root.pos, root.end);
  // Visiting a node creates it, so those whose text lacks the name are left shut. An escape could spell it too.
  const canSearch = name !== undefined && !text.includes("\\u");
  let next = -1;
  const mayHold = ({ pos, end }: ast.Node): boolean => {
    if (next < pos) {
      const index = text.indexOf(name as string, pos - root.pos);
      next = index < 0 ? root.end : root.pos + index;
    }
    return next < end;
  };
  const visit = (node: SyntaxNode): void => {
    if (canSearch && !mayHold(node)) return;
    if (node.kind !== SyntaxKind.Identifier) node.forEachChild(visit as (node: ast.Node) => void);
    else if (isReference(node) && (name === undefined || node.text === name)) found.push(node);
  };
  visit(root as SyntaxNode);
  return found;
}

/** Whether an identifier refers to something, and is not the name of a declaration, a member or a parameter. */
function isReference(identifier: SyntaxNode): boolean {
  return identifier.parent.name !== identifier || identifier.parent.kind === SyntaxKind.PropertyAccessExpression;
}
