export declare function open(): void;
