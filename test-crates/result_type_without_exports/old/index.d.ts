export declare function open(): { close(): void };
