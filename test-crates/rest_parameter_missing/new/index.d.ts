// must-fire: rest_parameter_missing -- it becomes one optional parameter.
export declare function joinPaths(segment?: string): string;

// must-fire: rest_parameter_missing -- it is gone.
export declare function warn(message: string): void;

// must-not-fire: rest_parameter_missing -- it stays, and takes more.
export declare function sum(...terms: (number | bigint)[]): number;

// must-not-fire: rest_parameter_missing -- users implement the callback.
export declare function onLine(listener: (word: string) => void): void;
