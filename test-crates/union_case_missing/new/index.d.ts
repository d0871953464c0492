// must-fire: union_case_missing -- a result loses a literal.
export declare function tide(): "ebb" | "flood";

// must-fire: union_case_missing -- a union that listeners are handed loses a tagged variant.
export type Signal = { kind: "ping" } | { kind: "pong" };
export declare function listen(listener: (signal: Signal) => void): void;

// must-not-fire: union_case_missing -- the literal gave way to another, which is a widening.
export declare function wind(): "calm" | "storm";

// must-not-fire: union_case_missing -- users pass it too, so it is denied as a narrowing.
export type Side = "port" | "starboard";
export declare function turn(side: Side): Side;

// must-not-fire: union_case_missing -- a test for `null` compiles against any type.
export declare function depth(): number;
