// must-fire: enum_became_object -- a constant and a union take the enum's place.
export declare const Suit: { readonly Clubs: "clubs"; readonly Hearts: "hearts" };
export type Suit = (typeof Suit)[keyof typeof Suit];

// must-not-fire: enum_became_object -- a namespace keeps each member as a type.
export declare const Face: { readonly Up: "up" };
export type Face = "up";
export declare namespace Face {
  type Up = "up";
}

// must-not-fire: enum_became_object -- it is no value any more, which has a lint of its own.
export type Rank = "ace";
export declare function highest(): Rank;
