// must-fire: constant_value_changed -- a constant.
export declare const PROTOCOL = 3;

// must-fire: constant_value_changed -- a read-only member of one.
export declare const limits: { readonly retries: 5; readonly unit: "ms" };

// must-fire: constant_value_changed -- a read-only member, below one that is not.
export declare const region: { hosts: { readonly main: "eu-2" } };

// must-not-fire: constant_value_changed -- the value stays.
export declare const SCHEME = "wss";

// must-not-fire: constant_value_changed -- it was never a literal.
export declare const PORT = 443;

// must-not-fire: constant_value_changed -- it is no literal any more, which is a wider type.
export declare const HOST: string;

// must-not-fire: constant_value_changed -- it is no constant.
export declare function revision(): 2;

// must-not-fire: constant_value_changed -- it is the package's own version.
export declare const VERSION = "1.0.1";
