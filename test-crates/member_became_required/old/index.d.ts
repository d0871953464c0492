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
