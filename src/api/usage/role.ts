/**
 * `produced`: users get values of the type. `yielded`: they get one by reading or calling, not only in a callback.
 * `accepted`: they hand over values of it, or parts of such. `written`: they hand over whole values.
 */
export type Role = "produced" | "yielded" | "accepted" | "written";
