// The ways to say less in a witness's types. Any of them may spoil the proof, so each is compiled.
import type { SyntaxNode } from "../../api/program/nodes.js";
import { type ast, SyntaxKind } from "../../compiler/typescript.js";
import { USE_LINE } from "../assemble.js";
import { withoutChecks } from "../emptiness.js";
import { type Clues, tokensOf } from "./clues.js";

export interface Cut {
  kind: "members" | "alternatives" | "operands" | "branch" | "whole" | "use";
  from: number;
  to: number;
  text: string;
  /** Whether no clue names what it takes away. */
  isSafeBet: boolean;
  /** Whether other cuts may only be possible after it. */
  isFirst?: boolean;
}

type TypeSyntax = SyntaxNode & { types?: SyntaxNode[]; typeName?: SyntaxNode };

/** In characters. Less is not worth a try. */
const WORTH_A_CUT = 20;
/** Of more alternatives than these, one is likely to do as well as all. */
const MANY_ALTERNATIVES = 8;

export function cutsIn(file: ast.SourceFile, clues: Clues): Cut[] {
  const cuts = cutsInUse(file);
  const visit = (node: SyntaxNode): void => {
    if (node.end - node.pos < WORTH_A_CUT) return;
    for (const cut of cutsAt(node, clues)) if (cut.to - cut.from - cut.text.length >= WORTH_A_CUT) cuts.push(cut);
    node.forEachChild(visit as (node: ast.Node) => void);
  };
  for (const statement of file.statements) visit(statement as SyntaxNode);
  return cuts;
}

/** A use that both reads and writes a type needs all of it, where the reading alone may do with a part. */
function cutsInUse({ text, statements }: ast.SourceFile): Cut[] {
  const [start, end] = [text.search(USE_LINE), withoutChecks(text).length];
  const uses = statements.filter((each) => each.end > start && each.end <= end);
  return (uses.length > 1 ? uses.toReversed() : []).map((each) => {
    const from = each.getStart();
    return { kind: "use", from, to: each.end + 1, text: "", isSafeBet: false, isFirst: true };
  });
}

function* cutsAt(node: TypeSyntax, clues: Clues): Generator<Cut> {
  const isInterface = node.kind === SyntaxKind.InterfaceDeclaration;
  if (!isInterface && (node.kind < SyntaxKind.FirstTypeNode || node.kind > SyntaxKind.LastTypeNode)) return;
  // The members of an interface start just after its brace.
  const [from, to] = [
    isInterface ? (node as unknown as ast.InterfaceDeclaration).members.pos - 1 : node.getStart(),
    node.end,
  ];
  const isNamed = (text: string): boolean => tokensOf(text).some((token) => clues.has(token));
  const isHeadNamed = (type: SyntaxNode): boolean => headsOf(type).some(isNamed);
  const keeping = (kind: Cut["kind"], kept: readonly SyntaxNode[], isSafeBet: boolean): Cut => {
    const texts = kept.map((each) => each.getText().replace(/[;,]$/, ""));
    const text = kind === "members" ? `{ ${texts.join("; ")} }` : texts.join(kind === "operands" ? " & " : " | ");
    return { kind, from, to, text, isSafeBet };
  };

  const parts = node.kind === SyntaxKind.MappedType ? undefined : (node.members ?? node.types);
  if (parts) {
    const kind = node.members ? "members" : node.kind === SyntaxKind.UnionType ? "alternatives" : "operands";
    const isWanted = (part: SyntaxNode): boolean => {
      if (kind === "members") return !part.name || isNamed(part.name.getText());
      return isHeadNamed(part) || (kind === "operands" && isNamed(part.getText()));
    };
    const wanted = parts.filter(isWanted);
    if (wanted.length > 0) yield keeping(kind, wanted, true);
    // `{}` would admit anything, so one member stays.
    else yield keeping(kind, parts.slice(0, 1), kind === "members" || parts.length > MANY_ALTERNATIVES);
    // A stand-in can be any part of its union, and the copies need no more than it does.
    const isStandIn = kind === "alternatives" && node.parent.kind === SyntaxKind.TypeAliasDeclaration;
    const size = Math.ceil(parts.length / (isStandIn ? 6 : 2));
    for (let start = 0; start < parts.length && size < parts.length; start += size)
      yield { ...keeping(kind, parts.slice(start, start + size), false), isFirst: isStandIn };
  } else if (node.kind === SyntaxKind.ConditionalType) {
    const { extendsType, falseType } = node as ast.ConditionalTypeNode;
    const isInChain = node.parent.kind === node.kind || falseType.kind === node.kind;
    const isSafeBet = isInChain && !isHeadNamed(extendsType as SyntaxNode);
    yield { kind: "branch", from, to: falseType.getStart(), text: "", isSafeBet };
  }
  // A value of `any` would prove nothing.
  const text = isInterface || node.parent.kind === SyntaxKind.VariableDeclaration ? undefined : node.getText();
  if (text && !/\binfer\b/.test(text)) yield { kind: "whole", from, to, text: "any", isSafeBet: !isNamed(text) };
}

/** The names or literals by which an error would speak of a type: `Box` for `pkg.Box<Item> & { … }`. */
function headsOf(node: TypeSyntax): string[] {
  if (node.types) return node.types.flatMap(headsOf);
  if (node.kind === SyntaxKind.ParenthesizedType && node.type) return headsOf(node.type);
  if (node.typeName) return node.typeName.getText().split(".").slice(-1);
  return node.kind === SyntaxKind.LiteralType ? [node.getText()] : [];
}

/** Where cuts overlap, the outer one is made. */
export function withCuts(text: string, cuts: readonly Cut[]): string {
  let [result, position] = ["", 0];
  for (const { from, to, text: replacement } of cuts.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
    if (from >= position) [result, position] = [result + text.slice(position, from) + replacement, to];
  }
  return result + text.slice(position);
}
