export declare function compress(settings?: boolean | object): void;

export declare function inspect(value: object): void;

export declare function freeze(value: object): void;

export declare function stats(): object;
