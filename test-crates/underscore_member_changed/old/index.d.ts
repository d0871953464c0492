export declare class Pool {
  // must-fire: underscore_member_changed -- it is gone.
  _idle: number;
  // must-fire: underscore_member_changed -- its parameter takes less.
  _grow(by: number | string): void;
  // must-fire: underscore_member_changed -- it needs another argument.
  _shrink(): void;
  // must-fire: underscore_member_changed -- what it holds has changed.
  _limits: { max: number };
  // must-not-fire: underscore_member_changed -- the underscore does not lead.
  in_use: number;
}

// must-not-fire: underscore_member_changed -- those who write one must now write the member.
export interface Row {
  name: string;
}
export declare function insert(row: Row): void;
