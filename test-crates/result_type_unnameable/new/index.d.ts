import type { Cursor } from "./cursor.js";
import type { Handle } from "./handle.js";
export interface Stats {
  size: number;
}
// must-fire: result_type_unnameable
export declare function open(): Handle;
// must-not-fire: result_type_unnameable -- the type is exported
export declare function stat(): Stats;
// must-not-fire: result_type_unnameable -- users could not name its type before either
export declare function tail(): Cursor & Handle;
// must-not-fire: result_type_unnameable -- the type is the standard library's
export declare function list(): Set<string>;
// must-fire: result_type_unnameable -- the old type was exported
export declare function latest(): Stats & Handle;
// must-fire: result_type_unnameable -- the old type was the standard library's
export declare function names(): Set<string> & Handle;
