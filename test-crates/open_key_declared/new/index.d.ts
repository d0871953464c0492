// must-fire: open_key_declared -- the type took anything under any key.
export declare function track(event: { [name: string]: unknown; source?: string }): void;

// must-not-fire: open_key_declared -- users read a string under every key.
export declare function headers(): { [name: string]: string } & { cookies?: string[] };
