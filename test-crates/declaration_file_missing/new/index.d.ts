// must-fire: declaration_file_missing
export type { Level } from "./level.js";
// must-not-fire: declaration_file_missing -- it has moved, and the import with it
export type { Sink } from "./output.js";
export declare function log(): void;
