import type { Handle } from "./handle.js";

// must-not-fire: result_type_unnameable -- without `exports`, users can name it by its file
export declare function open(): Handle;
