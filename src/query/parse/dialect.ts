/** What a caller adds to Trustfall's language. */
export interface Dialect {
  /** A filter's operand may be a constant, as in `value: [0]`. */
  readonly literals?: boolean;
  /** A query that does not open with a brace is taken as the inside of this starting edge. */
  readonly start?: string;
  /** Directives without arguments that may stand on an edge or a coercion. They mean nothing to the engine. */
  readonly marks?: readonly string[];
}
