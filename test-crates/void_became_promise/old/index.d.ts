export declare function flush(): void;

export declare function size(): number;
