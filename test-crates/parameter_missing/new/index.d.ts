// must-fire: parameter_missing -- a required parameter.
export declare function stamp(letter: string): void;

// must-fire: parameter_missing -- an optional parameter of a call signature.
export interface Sorter {
  (letters: string[]): void;
}
export declare const sort: Sorter;

// must-not-fire: parameter_missing -- a rest parameter takes its arguments.
export declare function bundle(...letters: string[]): void;

// must-not-fire: parameter_missing -- it is only renamed.
export declare function weigh(item: string): number;
