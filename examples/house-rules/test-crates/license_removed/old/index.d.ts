export declare function connect(): void;
