// must-fire: type_alias_missing -- a union.
export type Alignment = "start" | "end";

// must-fire: type_alias_missing -- a recursive generic.
export type Tree<Leaf> = Leaf | Tree<Leaf>[];

// must-not-fire: type_alias_missing -- an interface takes its place.
export type Inset = { left: number };
