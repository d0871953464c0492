// must-fire: optional_parameter_added -- an optional parameter.
export declare function greet(name: string, title?: string): string;

// must-fire: optional_parameter_added -- a rest parameter.
export declare function announce(...names: string[]): void;

// must-not-fire: optional_parameter_added -- users implement the callback.
export declare function onGreet(listener: (name?: string) => void): void;
