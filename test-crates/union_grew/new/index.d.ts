// must-fire: union_grew -- one more literal.
export type Weather = "sun" | "rain" | "hail";
export declare function forecast(): Weather;

interface Click { kind: "click"; at: number }
interface Scroll { kind: "scroll"; at: number; by: number }
interface Drag { kind: "drag"; at: number; to: number }
type Gesture = Click | Scroll | Drag;
// must-fire: union_grew -- a tagged variant, behind an alias, in a list, in a promise.
export declare function recorded(): Promise<readonly Gesture[] | null>;

// must-fire: union_grew -- in what a callback is handed.
export declare function onExit(listener: (code: 0 | 1 | 2) => void): void;

// must-fire: union_grew -- in the values of a map.
export declare const sizes: ReadonlyMap<string, "s" | "m" | "l">;

// must-fire: union_grew -- in the values of a record.
export declare function grades(): Record<string, "pass" | "fail" | "absent">;

// must-not-fire: union_grew -- it loses a literal as well.
export declare function tide(): "low" | "rising" | "full";

// must-not-fire: union_grew -- `null` needs a check.
export declare function season(): "wet" | "dry" | "mild" | null;

// must-not-fire: union_grew -- a number is another primitive.
export declare function floor(): "ground" | "top" | 13;

// must-not-fire: union_grew -- any string is no further case.
export declare function planet(): string;

// must-not-fire: union_grew -- the flag could be relied on.
export declare function ping(): { ok: boolean };

// must-not-fire: union_grew -- the new variant has no `id`.
export declare function job(): { is: "new"; id: string } | { is: "old"; id: string } | { is: "none" };

// must-not-fire: union_grew -- the new variant's `id` may be null.
export declare function task(): { is: "new"; id: string } | { is: "old"; id: string } | { is: "lost"; id: null };

// must-not-fire: union_grew -- nothing tags the new variant.
export declare function area(): { width: number } | { radius: number } | { points: number[] };

export type Without<Key extends string> = Omit<{ a: 1; b: 2; c: 3 }, Key>;
// must-not-fire: union_grew -- more keys leave fewer members.
export declare function trimmed(): Without<"a" | "b">;

export {};

// must-fire: union_grew -- in a default.
export interface Forecast<Sky = "sun" | "rain" | "hail"> {
  sky: Sky;
}

// must-not-fire: union_grew -- the type loses what its default gains.
export type Summary<Hidden extends string = "wind" | "tide"> = Omit<{ wind: 1; tide: 2; sun: 3 }, Hidden>;
