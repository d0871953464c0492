// must-fire: variable_missing -- a constant.
export declare const MAX_PLAYERS: number;

// must-fire: variable_missing -- a unique symbol.
export declare const SKIP: unique symbol;

// must-fire: variable_missing -- a name that is no identifier.
declare const mediaType: string;
export { mediaType as "media-type", mediaType };

// must-not-fire: variable_missing -- a function takes its place.
export declare const deal: () => void;
