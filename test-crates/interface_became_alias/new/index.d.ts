// must-fire: interface_became_alias -- users could add members to it.
export type Locals = { user?: string };

// must-fire: interface_became_alias -- a generic in a namespace.
export declare namespace http {
  type Extras<Body = string> = { body?: Body };
}

// must-not-fire: interface_became_alias -- the reverse.
export interface Params {
  id?: string;
}

// must-not-fire: interface_became_alias -- a global is not augmented through the package.
declare global {
  type RequestTiming = { start: number };
}

export {};
