// must-fire: open_key_declared -- the type took anything under any key.
export declare function track(event: { [name: string]: unknown; source?: string }): void;

// must-not-fire: open_key_declared -- users read a string under every key.
export declare function headers(): { [name: string]: string } & { cookies?: string[] };

// must-fire: open_key_declared -- users only write it.
export declare function tag(labels: { [name: string]: any; owner?: string }): void;

// must-not-fire: open_key_declared -- users did anything with what they read.
export declare function settings(): { [name: string]: any; theme?: string };

// must-not-fire: open_key_declared -- the index signature had a type of its own.
export declare function count(totals: { [name: string]: number | string } & { sum?: number }): void;

// must-fire: open_key_declared -- users set options, and seldom read them back.
export interface PoolOptions { [name: string]: any; size?: number }
export declare function pool(options: PoolOptions): { options: PoolOptions };

// must-not-fire: open_key_declared -- users only read them, whatever their name.
export interface ParsedOptions { [name: string]: any; size?: number }
export declare function parse(): ParsedOptions;

// must-not-fire: open_key_declared -- a record that travels both ways is no options.
export interface Manifest { [name: string]: any; size?: number }
export declare function normalize(manifest: Manifest): Manifest;

// must-not-fire: open_key_declared -- the options had a type of their own under every key.
export type LimitOptions = { [name: string]: number | string } & { size?: number };
export declare function limit(options: LimitOptions): void;
