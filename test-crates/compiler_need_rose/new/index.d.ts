export declare function route<const Path>(path: Path): Path;
// must-fire: compiler_need_rose
export declare function listen(): Uint8Array<ArrayBuffer>;
// must-not-fire: compiler_need_rose -- the baseline needed TypeScript 5.0 already
export declare function group<const Prefix>(prefix: Prefix): Prefix;
type NoInfer<T> = [T][T extends unknown ? 0 : never];
// must-not-fire: compiler_need_rose -- the name is its own
export declare function redirect<Path>(from: Path, to: NoInfer<Path>): void;
export {};
