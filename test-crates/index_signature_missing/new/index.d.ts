// must-fire: index_signature_missing -- users read any key.
export interface Headers {
  host?: string;
}
export declare function headers(): Headers;

// must-fire: index_signature_missing -- users write any key.
export declare function setAttributes(attributes: { id?: string }): void;

// must-fire: index_signature_missing -- numeric keys.
export declare class NodeRow {
  length: number;
}

// must-not-fire: index_signature_missing -- `Record` says the same.
export declare function cookies(): Record<string, string>;

// must-not-fire: index_signature_missing -- users neither get nor write this one.
/** @sealed */
interface Trailers {
  size: number;
}
export declare function sendTrailers(trailers: Trailers): void;

// must-not-fire: index_signature_missing -- there were no keys.
export declare function switches(all: { fast?: boolean }): void;

export {};
