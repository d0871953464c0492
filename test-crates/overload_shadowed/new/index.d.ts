// Fires: the general overload moves to the front.
export declare function decode(input: unknown): unknown;

export declare function decode(input: string): string;

// must-not-fire: overload_shadowed -- the two take different arguments.
export declare function encode(input: number): number;

export declare function encode(input: string): string;

// must-not-fire: overload_shadowed -- users implement these.
export declare function useCodec(codec: { (input: number): number; (input: string): string }): void;
