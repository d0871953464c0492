// Fires: a name that is no identifier.
declare const mediaType: string;
export { mediaType };

// must-not-fire: variable_missing -- a function takes its place.
export declare function deal(): void;
