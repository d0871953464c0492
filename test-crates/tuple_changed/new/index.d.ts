// must-fire: tuple_changed -- one that users write gets longer.
export type Position = [x: number, y: number, z: number];
export declare function moveTo(position: Position): void;

// must-fire: tuple_changed -- one that users read changes its order.
export type Match = [index: number, text: string];
export declare function lastMatch(): Match;

// must-not-fire: tuple_changed -- only the labels change.
export type Range = [start: number, end: number];
