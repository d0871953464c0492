export declare function ping(): void;
