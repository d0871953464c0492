// must-not-fire: enum_missing -- it stays.
export declare enum Rank {
  Ace,
  King,
}
