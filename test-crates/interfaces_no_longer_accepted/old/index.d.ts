export declare function log(fields: Record<string, any>): void;

export declare function tag(labels: Record<string, string>): void;

export declare function count(totals: Record<string, any>): void;

export declare function headers(): Record<string, any>;
