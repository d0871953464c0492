export declare namespace tools {
  function kept(): void;
}

/** @deprecated Use `tools`. */
export declare namespace utils {
  interface Parser {}
  function kept(): void;
}

export interface Client {}

export interface Socket {}

export declare function connect(): void;

export type Port = number;
