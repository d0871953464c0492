// must-fire: removed_without_deprecation
export declare function poll(): void;

// must-fire: removed_without_deprecation
export interface Settings {
  verbose: boolean;
}

// must-fire: removed_without_deprecation
export { helper as tool } from "./helper.js";

// must-fire: removed_without_deprecation
export declare namespace legacy {
  // must-not-fire: removed_without_deprecation -- it goes with its namespace
  const level: number;
}

// must-not-fire: removed_without_deprecation -- it was deprecated
/** @deprecated Use `connect`. */
export declare function open(): void;

// must-not-fire: removed_without_deprecation -- the re-export was deprecated
/** @deprecated Use `connect`. */
export { helper as aid } from "./helper.js";

// must-not-fire: removed_without_deprecation -- it was never public
/** @internal */
export declare const cache: object;

export declare namespace tools {
  // must-fire: removed_without_deprecation
  function trim(): void;
  function kept(): void;
}

/** @deprecated Use `tools`. */
export declare namespace utils {
  // must-not-fire: removed_without_deprecation -- its namespace was deprecated
  function trim(): void;
  // must-not-fire: removed_without_deprecation -- its namespace was deprecated
  class Parser {}
  function kept(): void;
}

// must-fire: removed_without_deprecation -- only its type is left
export declare class Client {}

// must-not-fire: removed_without_deprecation -- it was deprecated
/** @deprecated Use `connect`. */
export declare class Socket {}

// must-not-fire: removed_without_deprecation -- it stays
export declare function connect(): void;

// must-not-fire: removed_without_deprecation -- it never was a value
export type Port = number;
