import { lazy } from "../../remember.js";
import { nodesOf } from "../model/declarations.js";
import { membersOf } from "../model/members.js";
import type { Shape } from "../model/place.js";
import { declarationOf, declaredAs, itemOf, opaqueNameOf } from "../model/shapes.js";
import type { SyntaxNode } from "../program/nodes.js";
import { counterpartOf } from "./pairing/counterpart.js";

export interface Swap {
  /** As declared. */
  names: [before: string, after: string];
  /** The same wherever the one type gives way to the other. */
  key: string;
}

/** For a baseline's shape in whose place stands another named type, and not the same one renamed. */
export const swapOf = lazy((shape: Shape): Swap | undefined => {
  const other = counterpartOf(shape);
  if (!other || (itemOf(shape) && shape.parent.kind === "Definition")) return undefined;
  const [before, after] = [declaredAs(shape)?.name, declaredAs(other)?.name];
  if (before === undefined || after === undefined || stemOf(before) === stemOf(after)) return undefined;
  const [old, next] = [opaqueNameOf(shape), opaqueNameOf(other)];
  const isSwap =
    old !== "" && next !== ""
      ? old !== next
      : (isDeclaredBeside(other, before) && isDeclaredBeside(shape, after)) || keepsLittle(shape);
  return isSwap ? { names: [before, after], key: `${declarationOf(shape)} ${declarationOf(other)}` } : undefined;
});

/** Bundlers number the types of one name, as in `Options$1`. */
function stemOf(name: string): string {
  return name.replace(/[$_]\d+$/, "");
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
