// must-fire: enum_missing -- once, and not for its members.
export declare enum Suit {
  Hearts,
  Spades,
}

// must-fire: enum_missing -- a constant enum.
export declare const enum Face {
  Up,
  Down,
}

// must-not-fire: enum_missing -- it stays.
export declare enum Rank {
  Ace,
  King,
}

// must-not-fire: enum_missing -- it was never public.
/** @hidden */
export declare enum ShuffleStep {
  Cut,
}
