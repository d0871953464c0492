import type { Position } from "../errors.js";

export interface ExecuteOptions {
  /** False gives the adapter hints that demand nothing. The rows are the same. */
  readonly hints?: boolean;
  /** False reads every fold to its end. The rows are the same. */
  readonly earlyExit?: boolean;
  /** Outside folds, filters on these properties, as `name` or `Type.name`, run after all the other steps. The rows are the same. */
  readonly costlyProperties?: ReadonlySet<string>;
  /**
   * Receives the query's steps, in the order they run; their counts grow as rows are read. An adapter that uses hints
   * drops vertices at the edge, before their filter counts them: add `hints: false` to see what each filter does.
   */
  readonly trace?: TraceStep[];
}

export interface TraceStep {
  /** A fold has two steps: an `edge` for its neighbours and, after the steps inside it, a `fold` for its outer rows. */
  readonly kind: "edge" | "coercion" | "filter" | "fold";
  /** Such as `item @optional`, `... on Function` or `path = %path`. */
  readonly label: string;
  readonly position: Position;
  /** How many folds enclose the step. */
  readonly depth: number;
  /** Rows that came to the step. */
  reached: number;
  /** Rows that left it. An edge can give more than it got. */
  survived: number;
}
