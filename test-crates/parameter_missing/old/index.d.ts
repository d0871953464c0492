// must-fire: parameter_missing -- a required parameter.
export declare function stamp(letter: string, postage: number): void;

// must-fire: parameter_missing -- an optional parameter of a call signature.
export interface Sorter {
  (letters: string[], byStreet?: boolean): void;
}
export declare const sort: Sorter;

// must-not-fire: parameter_missing -- a rest parameter takes its arguments.
export declare function bundle(first: string, second: string): void;

// must-not-fire: parameter_missing -- it is only renamed.
export declare function weigh(parcel: string): number;
