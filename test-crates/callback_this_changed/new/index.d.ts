// must-fire: callback_this_changed -- it is no longer bound.
export declare function suite(body: () => void): void;

// must-fire: callback_this_changed -- it may be null.
export declare function step(body: (this: Date | null) => void): void;

// must-not-fire: callback_this_changed -- it stays.
export declare function hook(run: (this: Date) => void): void;
