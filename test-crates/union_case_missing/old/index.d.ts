export declare function tide(): "ebb" | "flood" | "slack";

export type Signal = { kind: "ping" } | { kind: "pong" } | { kind: "lost"; after: number };
export declare function listen(listener: (signal: Signal) => void): void;

export declare function wind(): "calm" | "gale";

export type Side = "port" | "starboard" | "stern";
export declare function turn(side: Side): Side;

export declare function depth(): number | null;
