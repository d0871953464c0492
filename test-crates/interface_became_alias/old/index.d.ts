// must-fire: interface_became_alias -- users could add members to it.
export interface Locals {
  user?: string;
}

// must-fire: interface_became_alias -- a generic in a namespace.
export declare namespace http {
  interface Extras<Body = string> {
    body?: Body;
  }
}

// must-not-fire: interface_became_alias -- the reverse.
export type Params = { id?: string };

// must-not-fire: interface_became_alias -- a global is not augmented through the package.
declare global {
  interface RequestTiming {
    start: number;
  }
}

export {};
