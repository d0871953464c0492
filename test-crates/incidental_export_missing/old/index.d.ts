export declare function run(): void;
/** @internal */
export declare function flush(): void;
