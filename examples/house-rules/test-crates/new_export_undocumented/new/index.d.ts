// must-not-fire: new_export_undocumented -- it is not new
export declare function connect(): void;

export declare namespace tools {
  function kept(): void;
  // must-fire: new_export_undocumented
  function trim(): void;
}

// must-fire: new_export_undocumented -- no comment
export interface Bare {}

// must-fire: new_export_undocumented -- no summary
/** @since 1.1.0 */
export declare const LIMIT: number;

// must-fire: new_export_undocumented -- another version
/**
 * Closes the connection.
 * @since 1.0.0
 */
export declare function close(): void;

// must-fire: new_export_undocumented -- another tag
/**
 * A pool of connections.
 * @version 1.1.0
 */
export declare class Pool {}

// must-not-fire: new_export_undocumented -- it has both, and its members need neither
/**
 * What a server answers.
 * @since 1.1.0
 */
export interface Answer {
  status: number;
}

// must-not-fire: new_export_undocumented -- the re-export has both
/**
 * Pings a server.
 * @since 1.1.0
 */
export { ping } from "./ping.js";

// must-not-fire: new_export_undocumented -- only the name is new
export { connect as open };

// must-not-fire: new_export_undocumented -- it is not public
/** @internal */
export declare const cache: object;
