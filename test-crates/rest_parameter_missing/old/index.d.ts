// must-fire: rest_parameter_missing -- it becomes one optional parameter.
export declare function joinPaths(...segments: string[]): string;

// must-fire: rest_parameter_missing -- it is gone.
export declare function warn(message: string, ...details: unknown[]): void;

// must-not-fire: rest_parameter_missing -- it stays, and takes more.
export declare function sum(...terms: number[]): number;

// must-not-fire: rest_parameter_missing -- users implement the callback.
export declare function onLine(listener: (...words: string[]) => void): void;
