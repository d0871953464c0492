import { type ast, SymbolFlags, SyntaxKind, type TsSymbol } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import type { Member, Shape, Typed } from "../model/place.js";
import { selfOf } from "../model/typed.js";
import { identityOf } from "../program/nodes.js";
import { isTopLevel } from "../program/statements.js";
import { codeOf, holderOf } from "../program/type-syntax.js";
import type { Version } from "../types/version.js";
import { type HeldMention, mentionsIn } from "./mentions.js";
import { DEPTH, partialDepthOf } from "./partial-generics.js";
import { isHandle } from "./reach.js";
import { rolesOf } from "./roles.js";

/** Whether users hand it over only through `Partial` or a generic like it, so that they need write none of its members. */
export const isGivenInPart = lazy((shape: Shape): boolean => {
  if (shape.part.route.findLast(({ kind }) => kind !== "instance" && kind !== "variant")?.kind === "optional")
    return true;
  let depth: number = DEPTH.own;
  let outer: Shape = shape;
  for (;;) {
    for (const { kind } of outer.part.route) {
      if (kind !== "variant" && kind !== "instance" && kind !== "part")
        depth = Math.max(depth, kind === "element" || kind === "tuple" ? DEPTH.lists : DEPTH.beyond);
    }
    const holder: Typed = outer.parent;
    if (holder.kind === "Definition")
      return !isHandle(shape) && isOnlyInPart(shape.version, selfOf(holder) as TsSymbol, depth);
    if (holder.kind !== "Member" && holder.kind !== "IndexSignature") return false;
    [depth, outer] = [Math.max(depth, DEPTH.objects), holder.parent];
  }
});

/** The interface or alias that declares it as a member of its own. */
export function declarerOf({ version, facts }: Member): TsSymbol | undefined {
  const body = facts.nodes[0]?.parent;
  const holder = body && holderOf(body);
  const isType = holder?.kind === SyntaxKind.InterfaceDeclaration || holder?.kind === SyntaxKind.TypeAliasDeclaration;
  return (isType && mentionsIn(version).symbolOf(holder)) || undefined;
}

/** The members in question, as seen from a declaration that holds them. */
interface Held {
  symbol: TsSymbol;
  depth: number;
  /** The names of the members that lead to them in it, the outermost first. */
  names: readonly string[];
  /** They need not be written on this way: a `Partial` lies on it, or a handle, which users pass on as they got it. */
  isSpared?: boolean;
}

/** What the mentions of one holder say. Many searches pass through the same holders. */
interface Step {
  held: Held;
  /** Undefined until a search gets to it. `whole` where users must write the members. */
  ways?: "whole" | { isGiven: boolean; onward: Step[] };
  /** For a search that starts here. */
  answer?: boolean;
}

const stepsIn = lazy((_: Version) => new Map<string, Step>());

function stepAt(version: Version, held: Held): Step {
  const key = `${identityOf(held.symbol)} ${held.depth} ${held.names} ${held.isSpared === true}`;
  return remember(stepsIn(version), key, () => ({ held }));
}

/** Whether the members at `depth` in a type are optional on every way to a place that accepts it, and there is such a way. */
export function isOnlyInPart(version: Version, start: TsSymbol, depth: number = DEPTH.own): boolean {
  const first = stepAt(version, { symbol: start, depth, names: [] });
  first.answer ??= search(version, first);
  return first.answer;
}

function search(version: Version, first: Step): boolean {
  const open = new Set([first]);
  let isGiven = false;
  for (const step of open) {
    step.ways ??= waysFrom(version, step.held);
    if (step.ways === "whole") return false;
    isGiven ||= step.ways.isGiven;
    for (const each of step.ways.onward) open.add(each);
  }
  return isGiven;
}

function waysFrom(version: Version, held: Held): NonNullable<Step["ways"]> {
  const [roles, onward] = [rolesOf(version), new Set<Step>()];
  let isGiven = false;
  for (const mention of mentionsIn(version).of(held.symbol)) {
    const way = follow(version, mention, held);
    if (way === "left out") continue;
    const { symbol, along, against, inConstraint } = mention;
    const isPassed = inConstraint ? along : against && roles.has(symbol, "produced");
    const isInside = along && !inConstraint && !(symbol.flags & SymbolFlags.Class);
    const isHeld = isInside && roles.isImplemented(symbol) && roles.has(symbol, "accepted");
    if (way === "optional" && (isPassed || isHeld)) isGiven = true;
    else if (isPassed && !held.isSpared) return "whole";
    else if (isInside) {
      // Options with required callbacks look like a handle, though users write them in part.
      const next = way === "optional" ? { symbol, depth: DEPTH.own, names: [] } : way;
      const isSpared = held.isSpared || !isHeld;
      if (next.depth < DEPTH.beyond || !isSpared) onward.add(stepAt(version, { ...next, isSpared }));
    }
  }
  return { isGiven, onward: [...onward] };
}

/** What becomes of the members between a mention and its holder. */
function follow(version: Version, { identifier, symbol }: HeldMention, held: Held): Held | "optional" | "left out" {
  let { depth } = held;
  let names = [...held.names];
  const own: string[] = [];
  for (let node = identifier; !isTopLevel(node); node = node.parent) {
    const { parent } = node;
    const argument = parent.typeArguments?.indexOf(node) ?? -1;
    const generic = argument < 0 ? undefined : mentionsIn(version).genericOf(parent);
    if (generic) {
      if (partialDepthOf(version, generic, argument) >= depth) return "optional";
      depth = Math.max(depth, depthUnder(version, generic, argument));
      names = [];
    } else if (parent.kind === SyntaxKind.IndexedAccessType) {
      const { objectType, indexType } = parent as ast.IndexedAccessTypeNode;
      const [picked, name] = [/^["'](.*)["']$/.exec(codeOf(indexType))?.[1], names.shift()];
      if (node !== objectType || depth === DEPTH.own || (picked && name && picked !== name)) return "left out";
    } else if ((parent as ast.TypeOperatorNode).operator === SyntaxKind.KeyOfKeyword) {
      return "left out";
    } else if (parent.kind === SyntaxKind.ArrayType || parent.kind === SyntaxKind.TupleType) {
      depth = Math.max(depth, DEPTH.lists);
    } else if (
      parent.kind === SyntaxKind.PropertySignature ||
      parent.kind === SyntaxKind.MappedType ||
      parent.kind === SyntaxKind.IndexSignature
    ) {
      depth = Math.max(depth, DEPTH.objects);
      own.unshift(parent.name?.text ?? "");
    } else if (parent.parameters) {
      depth = DEPTH.beyond;
    }
  }
  return { symbol, depth, names: own.length > 0 ? own : names };
}

/** How deep the members of an argument lie in a generic that leaves them required. */
function depthUnder(version: Version, generic: TsSymbol, index: number): number {
  if (version.fileOf(generic)) return mentionsIn(version).flowOf(generic, index).whole ? DEPTH.beyond : DEPTH.own;
  if (["Omit", "Pick", "Partial", "Readonly", "NonNullable", "Exclude", "Extract"].includes(generic.name))
    return DEPTH.own;
  if (generic.name === "Record") return DEPTH.objects;
  return /^(Readonly)?Array$/.test(generic.name) ? DEPTH.lists : DEPTH.beyond;
}
