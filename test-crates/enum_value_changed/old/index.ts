// must-fire: enum_value_changed -- a member in the middle moves the ones after it.
export enum Priority {
  Low,
  High,
}

// must-fire: enum_value_changed -- a string.
export enum Stage {
  Draft = "draft",
}

// must-fire: enum_value_changed -- a negative number in a constant enum.
export const enum Order {
  Before = -1,
}

// must-not-fire: enum_value_changed -- the declarations gave no value.
export declare enum Mask {
  All,
}
