// must-fire: indexed_key_declared -- users wrote anything under the key.
export interface LogFields {
  [name: string]: unknown;
  level?: number;
}
export declare function log(fields: LogFields): void;

// must-fire: indexed_key_declared -- users read a string under it.
export declare function variables(): { [name: string]: string } & { PATH?: string[] };

// must-not-fire: indexed_key_declared -- the key has the type that it had.
export declare function labels(): { [name: string]: string; region: string };

// must-fire: indexed_key_declared -- users read a string under it, which may now be missing.
export declare function settings(): { [name: string]: string } & { zone?: string };

// must-not-fire: indexed_key_declared -- there were no keys.
export declare function flags(): { fast?: boolean };

// must-not-fire: indexed_key_declared -- only the constraint has an index signature, and the plug-ins need not.
export declare function connect<Plugins extends Record<string, object>>(plugins: Plugins): { ping(): void; quit(): void } & Readonly<Plugins>;
