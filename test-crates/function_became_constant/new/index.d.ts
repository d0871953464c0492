// must-fire: function_became_constant -- an arrow function takes its place.
export declare const clamp: (value: number) => number;

// must-not-fire: function_became_constant -- the reverse.
export declare function round(value: number): number;
