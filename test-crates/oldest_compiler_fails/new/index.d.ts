export declare function first<T>(list: T[]): T;
// must-not-fire: oldest_compiler_fails -- TypeScript 5.0 has it
export declare function tuple<const T>(value: T): T;
// Fires: only TypeScript 5.4 has it.
export declare function orElse<T>(value: T, fallback: NoInfer<T>): T;
