// Fires: only `exports` leads here now.
export declare function format(): string;
