// must-fire: index_signature_missing -- users read any key.
export interface Headers {
  [name: string]: string | undefined;
  host?: string;
}
export declare function headers(): Headers;

// must-fire: index_signature_missing -- users write any key.
export declare function setAttributes(attributes: { id?: string; [name: `data-${string}`]: string }): void;

// must-fire: index_signature_missing -- numeric keys.
export declare class NodeRow {
  [index: number]: string;
  length: number;
}

// must-not-fire: index_signature_missing -- `Record` says the same.
export declare function cookies(): { [name: string]: string };

// must-not-fire: index_signature_missing -- users neither get nor write this one.
/** @sealed */
interface Trailers {
  [name: string]: unknown;
  size: number;
}
export declare function sendTrailers(trailers: Trailers): void;

// must-not-fire: index_signature_missing -- there were no keys.
export declare function switches(all: { [name: string]: never }): void;

export {};
