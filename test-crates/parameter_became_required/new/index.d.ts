// must-fire: parameter_became_required -- a function.
export declare function brew(tea: string, minutes: number): void;

// must-fire: parameter_became_required -- `undefined` must now be passed.
export declare function pour(cups: number | undefined): void;

// must-fire: parameter_became_required -- the constructor of an abstract class, through a subclass.
export declare abstract class Kettle {
  constructor(litres: number);
}

// must-not-fire: parameter_became_required -- users implement the callback, and now always get the argument.
export declare function onBoil(listener: (degrees: number) => void): void;
