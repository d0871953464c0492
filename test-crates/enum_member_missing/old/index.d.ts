// must-fire: enum_member_missing -- a member.
export declare enum Weekday {
  Monday = 1,
  Tuesday = 2,
}

// must-fire: enum_member_missing -- a name that is no identifier, in a constant enum.
export declare const enum Meal {
  Lunch = "lunch",
  "high-tea" = "tea",
}

// must-not-fire: enum_member_missing -- the members are only reordered.
export declare enum Season {
  Summer = 2,
  Winter = 4,
}
