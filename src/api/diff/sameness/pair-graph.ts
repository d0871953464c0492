import type { Compiler } from "../../../compiler/compiler.js";
import type { Question } from "../../types/answers.js";

/** One thing in both versions. It is the same unless it, or a part at any depth, is found to differ. */
export interface Pair {
  differs: boolean;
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

export const SAME: Pair = { differs: false, parts: [], users: [], above: undefined };
export const DIFFERENT: Pair = { differs: true, parts: [], users: [], above: undefined };

/** Pairs may lead back to each other. A circle in which nothing differs is the same. */
export class PairGraph {
  readonly #compiler: Compiler;
  #waiting: [Pair, Expansion][] = [];

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  /** Its `differs` holds once the graph has settled. */
  add(above: Pair | undefined, expand: Expansion): Pair {
    const pair: Pair = { differs: false, parts: [], users: [], above };
    this.#waiting.push([pair, expand]);
    return pair;
  }

  /** Expands all that waits, with one batch of questions for each level. */
  settle(): void {
    while (this.#waiting.length > 0) {
      const level = this.#waiting;
      this.#waiting = [];
      const results = this.#compiler.batch(level.map(([pair, expand]) => expand(pair)));
      for (const [index, [pair]] of level.entries()) setParts(pair, results[index] ?? null);
    }
  }
}

/** A pair that is made of others, and needs no question of its own. */
export function allOf(parts: readonly Pair[], isClosed?: () => boolean): Pair {
  if (parts.every((part) => part === SAME)) return SAME;
  const pair: Pair = { differs: false, parts: [], users: [], above: undefined, isClosed };
  setParts(pair, parts);
  return pair;
}

function setParts(pair: Pair, parts: readonly Pair[] | null): void {
  pair.parts = parts?.filter((part) => part !== SAME) ?? [];
  for (const part of pair.parts) if (!part.differs) part.users.push(pair);
  if (parts && !pair.parts.some(({ differs }) => differs)) return;
  for (const pending = [pair]; pending.length > 0; ) {
    const next = pending.pop() as Pair;
    if (next.differs) continue;
    next.differs = true;
    for (const user of next.users.splice(0)) pending.push(user);
  }
}

/** False only where every difference in a generic's two declarations shows alike in all its instances. */
export function dependsOnArguments(declarations: Pair): boolean {
  const reached = new Set([declarations]);
  for (const pair of reached) {
    if (pair.computes || pair.parts.length === 0) return true;
    for (const part of pair.parts) if (part.differs && !part.isClosed?.()) reached.add(part);
  }
  return false;
}
