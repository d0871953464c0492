// must-fire: void_became_promise -- nobody used its result.
export declare function flush(): Promise<void>;

// must-not-fire: void_became_promise -- callers used the result.
export declare function size(): Promise<number>;
