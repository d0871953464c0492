import type { Cursor } from "./cursor.js";
export interface Stats {
  size: number;
}
// must-fire: result_type_unnameable
export declare function open(): { close(): void };
// must-not-fire: result_type_unnameable -- the type is exported
export declare function stat(): { size: number };
// must-not-fire: result_type_unnameable -- users could not name its type before either
export declare function tail(): Cursor;
// must-not-fire: result_type_unnameable -- the type is the standard library's
export declare function list(): Iterable<string>;
export declare function latest(): Stats;
export declare function names(): Set<string>;
