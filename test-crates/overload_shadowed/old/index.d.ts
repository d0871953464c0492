export declare function decode(input: string): string;
export declare function decode(input: unknown): unknown;

export declare function encode(input: string): string;
export declare function encode(input: number): number;

// must-not-fire: overload_shadowed -- users implement these.
export declare function useCodec(codec: { (input: string): string; (input: number): number }): void;
