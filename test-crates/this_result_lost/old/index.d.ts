export declare class Query<Row = object> {
  // must-fire: this_result_lost -- a chain on a subclass loses the subclass.
  limit(count: number): this;

  // must-not-fire: this_result_lost -- it stays `this`.
  skip(count: number): this;

  // must-not-fire: this_result_lost -- it never was.
  clone(): Query<Row>;

  // must-not-fire: this_result_lost -- it is another type altogether, which is a break of its own.
  close(): this;
}

// must-not-fire: this_result_lost -- users cannot extend a type that is not exported.
interface Cursor {
  rewind(): this;
}
export declare function cursor(): Cursor;

export {};
