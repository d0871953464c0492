// must-fire: callback_this_changed -- it is no longer bound.
export declare function suite(body: (this: { timeout: number }) => void): void;

// must-fire: callback_this_changed -- it may be null.
export declare function step(body: (this: Date) => void): void;

// must-not-fire: callback_this_changed -- it stays.
export declare function hook(body: (this: Date) => void): void;
