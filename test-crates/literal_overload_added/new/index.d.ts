// must-fire: literal_overload_added -- that call gave a string.
export declare function setting(name: "port"): number;
export declare function setting(name: string): string;

// must-not-fire: literal_overload_added -- the new result is still a string.
export declare function mode(name: "level"): "low" | "high";
export declare function mode(name: string): string;

export declare function option(name: string): string;
// must-not-fire: literal_overload_added -- the old overload comes first, and keeps its calls.
export declare function option(name: "port"): number;
