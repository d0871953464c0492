export declare class Pool {
  _grow(by: number): void;
  _shrink(by: number): void;
  _limits: { max: number | null };
}

export interface Row {
  name: string;
  _id: string;
}
export declare function insert(row: Row): void;
