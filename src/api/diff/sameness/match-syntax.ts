import { type ast, ModifierFlags, SyntaxKind } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { type SyntaxNode, tagsOf } from "../../program/nodes.js";
import { wordsOf } from "../../program/syntax.js";
import { bare } from "../../program/type-syntax.js";

export type NodePair = readonly [before: SyntaxNode, after: SyntaxNode];

/** What is left to decide about two declarations, once their syntax has been held together. */
export interface Match {
  /** Declarations and members that differ in more than their types, or that one version lacks. */
  unmatched: SyntaxNode[];
  typeParameters: NodePair[];
  /** They are the same if these stand for the same types. */
  annotations: NodePair[];
}

type Declaration = SyntaxNode & {
  readonly heritageClauses?: readonly ast.HeritageClause[];
  readonly constraint?: SyntaxNode;
  readonly defaultType?: SyntaxNode;
  readonly dotDotDotToken?: SyntaxNode;
  readonly assertsModifier?: SyntaxNode;
  readonly parameterName?: SyntaxNode;
};

/** Types whose syntax is followed, as they declare members or parameters of their own. */
const DECLARING_TYPES = new Set([
  SyntaxKind.TypeLiteral,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.TypePredicate,
]);
const UNTYPED = new Set([SyntaxKind.EnumDeclaration, SyntaxKind.ModuleDeclaration, SyntaxKind.SourceFile]);
const EXPORTING = ModifierFlags.Export | ModifierFlags.Ambient | ModifierFlags.Default;

/** `isClean` tells nodes that are sure to mean the same from their text, as long as type parameters keep their names. */
export function matchSyntax(
  before: readonly SyntaxNode[],
  after: readonly SyntaxNode[],
  isClean: (a: SyntaxNode, b: SyntaxNode) => boolean,
): Match {
  const match: Match = { unmatched: [], typeParameters: [], annotations: [] };

  function lists(old: readonly SyntaxNode[], next: readonly SyntaxNode[], trustsText: boolean): void {
    if (old.length !== next.length) match.unmatched.push(...old, ...next);
    else for (const [index, node] of old.entries()) declarations(node, next[index] as SyntaxNode, trustsText);
  }

  function declarations(a: Declaration, b: Declaration, trustsOuterText: boolean): void {
    // A variable's keyword and tags stand outside it.
    const isWhole = a.kind !== SyntaxKind.VariableDeclaration || outlineOf(a) === outlineOf(b);
    if (trustsOuterText && isWhole && isClean(a, b)) return;
    const [names = [], otherNames = []] = [a, b].map((node) => node.typeParameters?.map(({ name }) => name?.text));
    const hasMoved = names.some((name, index) => ![-1, index].includes(otherNames.indexOf(name)));
    if (!isDecidedByTypes(a) || outlineOf(a) !== outlineOf(b) || hasMoved || names.length !== otherNames.length) {
      match.unmatched.push(a, b);
      return;
    }
    const trustsText = trustsOuterText && names.join() === otherNames.join();
    for (const [index, parameter] of (a.typeParameters ?? []).entries()) {
      match.typeParameters.push([parameter, b.typeParameters?.[index] as SyntaxNode]);
    }
    lists(a.typeParameters ?? [], b.typeParameters ?? [], trustsText);
    lists(a.parameters ?? [], b.parameters ?? [], trustsText);
    const [mine, theirs] = [annotationsOf(a), annotationsOf(b)];
    for (let index = 0; index < Math.max(mine.length, theirs.length); index++) {
      const [old, next] = [mine[index], theirs[index]];
      if (old && next) types(old, next, trustsText);
      else if (old ?? next) match.unmatched.push(a, b);
    }
    const [members, others] = [byName(a.members), byName(b.members)];
    for (const name of new Set([...members.keys(), ...others.keys()])) {
      lists(members.get(name) ?? [], others.get(name) ?? [], trustsText);
    }
  }

  function types(a: SyntaxNode, b: SyntaxNode, trustsText: boolean): void {
    if (DECLARING_TYPES.has(a.kind) || DECLARING_TYPES.has(b.kind)) declarations(a, b, trustsText);
    else if (!trustsText || !isClean(a, b)) match.annotations.push([a, b]);
  }

  lists(before, after, true);
  return match;
}

/** All that a declaration says besides its types. */
export function outlineOf(node: Declaration): string {
  const tokens = [node.questionToken ?? node.postfixToken, node.dotDotDotToken, node.assertsModifier];
  const isNamed = node.kind === SyntaxKind.Parameter || node.kind === SyntaxKind.TypePredicate;
  const name = isNamed ? (node.name ?? node.parameterName)?.getText() : "";
  const keyword = node.kind === SyntaxKind.VariableDeclaration ? wordsOf(node.parent.getText())[0] : "";
  const modifiers = (node.modifierFlags ?? 0) & ~EXPORTING;
  const returnsThis = bare(node.type)?.kind === SyntaxKind.ThisType;
  return `${node.kind} ${modifiers} ${tokens.map((token) => token?.kind)} ${name} ${keyword} ${returnsThis} ${tagsOf(node)}`;
}

/** Values, computed keys and what is inferred from code are not. */
function isDecidedByTypes(node: Declaration): boolean {
  const hasComputedKey =
    node.name?.kind === SyntaxKind.ComputedPropertyName && !/^\[Symbol\./.test(node.name.getText());
  return !UNTYPED.has(node.kind) && !node.initializer && !hasComputedKey && node.getSourceFile().isDeclarationFile;
}

/** A class takes its static side from the value that it extends. */
function annotationsOf(node: Declaration): (SyntaxNode | undefined)[] {
  const bases = (node.heritageClauses ?? [])
    .filter(({ token }) => token === SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => [...types] as SyntaxNode[]);
  const values = node.kind === SyntaxKind.ClassDeclaration ? bases.map(({ expression }) => expression) : [];
  return [node.type, node.constraint, node.defaultType, ...bases, ...values];
}

function byName(members: readonly SyntaxNode[] = []): Map<string, SyntaxNode[]> {
  const groups = new Map<string, SyntaxNode[]>();
  for (const member of members) {
    remember(groups, `${member.kind} ${member.name?.text ?? member.name?.getText()}`, () => []).push(member);
  }
  return groups;
}
