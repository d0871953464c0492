export declare enum Suit {
  Clubs = "clubs",
  Hearts = "hearts",
}

export declare enum Face {
  Up = "up",
}

export declare enum Rank {
  Ace = "ace",
}
export declare function highest(): Rank;
