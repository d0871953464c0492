// must-fire: member_became_required -- an option.
export interface TripOptions {
  destination: string;
  nights?: number;
}
export declare function book(options: TripOptions): void;

// must-fire: member_became_required -- in one variant of a union.
export declare function pay(method: { kind: "card"; code?: string } | { kind: "cash" }): void;

// must-not-fire: member_became_required -- users only read this one.
export declare function itinerary(): { gate?: string };

export declare abstract class Carrier {
  // must-fire: member_became_required -- subclasses declare it as optional.
  abstract code?: string;
  // must-not-fire: member_became_required -- the class sets it itself.
  fleet?: number;
  // must-not-fire: member_became_required -- it stays optional.
  abstract hub?: string;
  // must-not-fire: member_became_required -- it was required before.
  abstract seats: number | string;
}

export declare abstract class Closed {
  private constructor();
  // must-not-fire: member_became_required -- users cannot extend it.
  abstract code?: string;
}
