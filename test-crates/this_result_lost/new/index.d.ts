export declare class Query<Row = object> {
  // must-fire: this_result_lost -- a chain on a subclass loses the subclass.
  limit(count: number): Query<Row>;

  // must-not-fire: this_result_lost -- it stays `this`.
  skip(rows: number): this;

  // must-not-fire: this_result_lost -- it never was.
  clone(deep?: boolean): Query<Row>;

  // must-not-fire: this_result_lost -- it is another type altogether, which is a break of its own.
  close(): void;
}

// must-not-fire: this_result_lost -- users cannot extend a type that is not exported.
interface Cursor {
  rewind(): Cursor;
}
export declare function cursor(): Cursor;

export {};
