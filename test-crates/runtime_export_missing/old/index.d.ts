export declare function encode(text: string): string;
export declare function decode(text: string): string;
export declare function escape(text: string): string;
/** @internal */
export declare function reset(): void;
