// must-fire: enum_member_added -- code that covers every member no longer does.
export declare enum Tide {
  Low = "low",
  High = "high",
  Slack = "slack",
}

// must-not-fire: enum_member_added -- a second name for a value that was there.
export declare enum Wind {
  Calm = 0,
  Gale = 8,
  Still = 0,
}
