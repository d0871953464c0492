import { SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { nodesOf, typeNodeOf } from "../model/declarations.js";
import { membersOf } from "../model/members.js";
import type { Shape, Typed } from "../model/place.js";
import { declaredAs, itemOf, opaqueNameOf } from "../model/shapes.js";
import { namesUsedIn, type SyntaxNode } from "../program/nodes.js";
import { isIdentifier, withoutCounter } from "../program/syntax.js";
import { bare } from "../program/type-syntax.js";
import { mentionsIn } from "../usage/mentions.js";
import { counterpartOf } from "./pairing/counterpart.js";
import { retypingOf } from "./retyping.js";

/** The name that was there, and the one that is. */
export type Swap = [before: string, after: string];

/** For a place in whose type one name gave way to another, and that is the whole edit: not where `A` became `B | null`. */
export const swapAt = lazy((place: Typed): Swap | undefined => {
  const [other, retyping] = [counterpartOf(place), retypingOf(place)];
  if (!other || !retyping) return undefined;
  if (isIdentifier(retyping[1]) && isOfLibrary(place) && namesType(other, retyping[1])) return retyping;
  const [before, after] = retyping.map((text) => text.split(/([\p{ID_Continue}$]+)/u)) as [string[], string[]];
  const first = before.findIndex((word, index) => word !== after[index]);
  const [old, next] = [before[first], after[first]];
  if (old === undefined || next === undefined || before.length !== after.length) return undefined;
  const isWholeEdit = before.every((word, index) => word === after[index] || (word === old && after[index] === next));
  return isWholeEdit && withoutCounter(old) !== withoutCounter(next) && namesType(place, old) && namesType(other, next)
    ? [old, next]
    : undefined;
});

/** Whether it is written as a type of the standard library, such as `Set<string>`. */
function isOfLibrary(place: Typed): boolean {
  const annotation = bare(typeNodeOf(place));
  const symbol =
    annotation?.kind === SyntaxKind.TypeReference ? mentionsIn(place.version).genericOf(annotation) : undefined;
  return symbol !== undefined && place.version.originOf(symbol) === "library";
}

/** False for a keyword, a literal, a member's name, a type parameter and a type of the standard library. */
export function namesType(place: Typed, word: string): boolean {
  const [annotation, { version }] = [typeNodeOf(place), place];
  const [use] = annotation ? namesUsedIn(annotation, word) : [];
  const symbol = use && version.checker.getSymbolAtLocation(use);
  return symbol !== undefined && !(symbol.flags & SymbolFlags.TypeParameter) && version.fileOf(symbol) !== undefined;
}

/** For a baseline's shape in whose place stands another named type, and not the same one renamed or given a name. */
export const swapOf = lazy((shape: Shape): Swap | undefined => {
  const other = counterpartOf(shape);
  if (!other || (itemOf(shape) && shape.parent.kind === "Definition")) return undefined;
  const [before, after] = [symbolOf(shape)?.name, symbolOf(other)?.name];
  if (before === undefined) return after !== undefined && keepsLittle(other) ? ["{…}", after] : undefined;
  if (after === undefined || withoutCounter(before) === withoutCounter(after)) return undefined;
  const [old, next] = [opaqueNameOf(shape), opaqueNameOf(other)];
  const isSwap =
    old !== "" && next !== ""
      ? old !== next
      : packageOf(shape) !== packageOf(other) ||
        (isDeclaredBeside(other, before) && isDeclaredBeside(shape, after)) ||
        keepsLittle(shape);
  return isSwap ? [before, after] : undefined;
});

/** The type that it is declared as, or the class whose constructor it is. */
function symbolOf(shape: Shape): TsSymbol | undefined {
  const own = itemOf(shape) ? undefined : shape.part.type.getSymbol();
  return declaredAs(shape) ?? (own && own.flags & SymbolFlags.Class && shape.version.fileOf(own) ? own : undefined);
}

function packageOf(shape: Shape): string | null | undefined {
  return shape.version.fileOf(symbolOf(shape) as TsSymbol)?.dependency;
}

function isDeclaredBeside(shape: Shape, name: string): boolean {
  const statements: readonly SyntaxNode[] = nodesOf(shape)[0]?.getSourceFile().statements ?? [];
  return statements.some((statement) => statement.name?.text === name);
}

/** Whether fewer than half of its members have a counterpart. */
function keepsLittle(shape: Shape): boolean {
  const members = membersOf(shape);
  return members.filter(counterpartOf).length * 2 < members.length;
}
