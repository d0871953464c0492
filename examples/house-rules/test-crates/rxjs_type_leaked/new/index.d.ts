import type { Clock } from "clock";
import type { Observable } from "rxjs";

// must-fire: rxjs_type_leaked -- a re-export
export { Subject } from "rxjs";
// must-not-fire: rxjs_type_leaked -- another dependency's
export type { Clock } from "clock";

// must-fire: rxjs_type_leaked -- the baseline never imported rxjs
export declare function watch(): Observable<string>;

interface Sources {
  // must-fire: rxjs_type_leaked -- deep in a type that is not exported
  all: Map<string, Observable<number>[]>;
}
export declare function merge(sources: Sources): void;

export declare class Feed {
  // must-not-fire: rxjs_type_leaked -- it is private
  private source: Observable<string>;
}

// must-fire: rxjs_type_leaked -- in a new export
export declare function ticks(): import("rxjs").Observable<number>;

// must-not-fire: rxjs_type_leaked -- another dependency's
export declare function now(clock: Clock): number;

export {};
