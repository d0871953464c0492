export type Weather = "sun" | "rain";
export declare function forecast(): Weather;

interface Click { kind: "click"; at: number }
interface Scroll { kind: "scroll"; at: number; by: number }
type Gesture = Click | Scroll;
export declare function recorded(): Promise<readonly Gesture[] | null>;

export declare function onExit(listener: (code: 0 | 1) => void): void;

export declare const sizes: ReadonlyMap<string, "s" | "m">;

export declare function grades(): Record<string, "pass" | "fail">;

export declare function tide(): "low" | "high";

export declare function season(): "wet" | "dry";

export declare function floor(): "ground" | "top";

export declare function planet(): "mars" | "venus";

export declare function ping(): { ok: true };

export declare function job(): { is: "new"; id: string } | { is: "old"; id: string };

export declare function task(): { is: "new"; id: string } | { is: "old"; id: string };

export declare function area(): { width: number } | { radius: number };

export type Without<Key extends string> = Omit<{ a: 1; b: 2; c: 3 }, Key>;
export declare function trimmed(): Without<"a">;

export {};

export interface Forecast<Sky = "sun" | "rain"> {
  sky: Sky;
}

export type Summary<Hidden extends string = "wind"> = Omit<{ wind: 1; tide: 2; sun: 3 }, Hidden>;
