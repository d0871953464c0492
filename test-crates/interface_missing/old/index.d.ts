// must-fire: interface_missing -- type parameters with a constraint and a default.
export interface Page<Row extends object, Token = string> {
  rows: Row[];
  next: Token;
}

// must-fire: interface_missing -- no longer exported, although a signature still uses it.
export interface Margins {
  top: number;
}
export declare function layOut(margins: Margins): void;

// must-not-fire: interface_missing -- it was never public.
/** @beta */
export interface Gutter {
  width: number;
}
