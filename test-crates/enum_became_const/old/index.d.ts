// must-fire: enum_became_const -- it has no object any more.
export declare enum Direction {
  North = 0,
  South = 1,
}

// must-not-fire: enum_became_const -- the reverse.
export declare const enum Turn {
  Left = 0,
}

// must-not-fire: enum_became_const -- it was constant before.
export declare const enum Gait {
  Walk = 0,
  Run = 1,
}

// must-not-fire: enum_became_const -- users never had its object.
declare enum Pace {
  Slow = 0,
}

export type { Pace };
