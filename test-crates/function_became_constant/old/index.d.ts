// must-fire: function_became_constant -- an arrow function takes its place.
export declare function clamp(value: number): number;

// must-not-fire: function_became_constant -- the reverse.
export declare const round: (value: number) => number;
