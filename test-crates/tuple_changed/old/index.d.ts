// must-fire: tuple_changed -- one that users write gets longer.
export type Position = [x: number, y: number];
export declare function moveTo(position: Position): void;

// must-fire: tuple_changed -- one that users read changes its order.
export type Match = [text: string, index: number];
export declare function lastMatch(): Match;

// must-not-fire: tuple_changed -- only the labels change.
export type Range = [from: number, to: number];
