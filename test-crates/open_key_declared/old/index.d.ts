export declare function track(event: { [name: string]: unknown }): void;

export declare function headers(): { [name: string]: string };

export declare function tag(labels: { [name: string]: any }): void;

export declare function settings(): { [name: string]: any };

export declare function count(totals: { [name: string]: number | string }): void;

export interface PoolOptions { [name: string]: any; }
export declare function pool(options: PoolOptions): { options: PoolOptions };

export interface ParsedOptions { [name: string]: any; }
export declare function parse(): ParsedOptions;

export interface Manifest { [name: string]: any; }
export declare function normalize(manifest: Manifest): Manifest;

export type LimitOptions = { [name: string]: number | string };
export declare function limit(options: LimitOptions): void;
