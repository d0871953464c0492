import type { Compiler } from "../../../compiler/compiler.js";
import type { Question } from "../../types/answers.js";

/** One thing in both versions. It is the same unless it, or a part at any depth, is found to differ. */
export interface Pair {
  /** Not before it is settled. */
  verdict: "same" | "differs" | undefined;
  /** None where it differs in itself. */
  parts: readonly Pair[];
  readonly users: Pair[];
  /** The pair that first led to it. */
  readonly above: Pair | undefined;
  /** The declaration that it writes out, to notice a type that unfolds without end. */
  unfolds?: string;
  /** It is computed from its parts, so what a difference in them does to it depends on the rest. */
  computes?: boolean;
  /** Whether it is written without any type parameter of what lies around it. */
  isClosed?: () => boolean;
}

/** Gives a pair's parts, or null where it differs in itself. */
export type Expansion = (pair: Pair) => Question<readonly Pair[] | null>;

export const SAME: Pair = { verdict: "same", parts: [], users: [], above: undefined };
export const DIFFERENT: Pair = { verdict: "differs", parts: [], users: [], above: undefined };

/**
 * Pairs may lead back to each other. A circle in which nothing differs is the same. A pair is expanded only while a
 * verdict hangs on it: below one that is known to differ, generics may have instances without number.
 */
export class PairGraph {
  readonly #compiler: Compiler;
  readonly #waiting = new Map<Pair, Expansion>();

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  add(above: Pair | undefined, expand: Expansion): Pair {
    const pair: Pair = { verdict: undefined, parts: [], users: [], above };
    this.#waiting.set(pair, expand);
    return pair;
  }

  /** Gives each its verdict, with one batch of questions for each level of them all. */
  #settle(pairs: readonly Pair[]): void {
    for (;;) {
      const open = new Set(pairs.filter(({ verdict }) => !verdict));
      for (const { parts } of open) for (const part of parts) if (!part.verdict) open.add(part);
      const level = [...open].filter((pair) => this.#waiting.has(pair));
      if (level.length === 0) {
        for (const pair of open) pair.verdict = "same";
        return;
      }
      const results = this.#compiler.batch(level.map((pair) => (this.#waiting.get(pair) as Expansion)(pair)));
      for (const [index, pair] of level.entries()) {
        this.#waiting.delete(pair);
        setParts(pair, results[index] ?? null);
      }
    }
  }

  differing(pairs: readonly Pair[]): Pair[] {
    this.#settle(pairs);
    return pairs.filter(({ verdict }) => verdict === "differs");
  }

  /** False only where every difference in a generic's two declarations shows alike in all its instances. */
  dependsOnArguments(declarations: Pair): boolean {
    const reached = new Set([declarations]);
    for (let level = [declarations]; level.length > 0; ) {
      if (level.some(({ computes, parts }) => computes || parts.length === 0)) return true;
      const inner = new Set(
        level.flatMap(({ parts }) => parts).filter((part) => !reached.has(part) && !part.isClosed?.()),
      );
      level = this.differing([...inner]);
      for (const pair of level) reached.add(pair);
    }
    return false;
  }
}

/** A pair that is made of others, and needs no question of its own. */
export function allOf(parts: readonly Pair[], isClosed?: () => boolean): Pair {
  if (parts.every((part) => part === SAME)) return SAME;
  const pair: Pair = { verdict: undefined, parts: [], users: [], above: undefined, isClosed };
  setParts(pair, parts);
  return pair;
}

function setParts(pair: Pair, parts: readonly Pair[] | null): void {
  pair.parts = parts?.filter((part) => part !== SAME) ?? [];
  for (const part of pair.parts) if (!part.verdict) part.users.push(pair);
  if (parts && !pair.parts.some(({ verdict }) => verdict === "differs")) return;
  for (const pending = [pair]; pending.length > 0; ) {
    const next = pending.pop() as Pair;
    if (next.verdict) continue;
    next.verdict = "differs";
    for (const user of next.users.splice(0)) pending.push(user);
  }
}
