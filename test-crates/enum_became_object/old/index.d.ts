export declare enum Suit {
  Clubs = "clubs",
  Hearts = "hearts",
}

export declare enum Face {
  Up = "up",
}
