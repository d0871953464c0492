export declare function area(): number;

// must-fire: export_added -- a function.
export declare function perimeter(): number;

// must-fire: export_added -- a class, once and not for its members.
export declare class Polygon {
  sides: number;
}

// must-fire: export_added -- a type.
export type Winding = "clockwise" | "anticlockwise";

// must-fire: export_added -- in a namespace that was there.
export declare namespace constants {
  const PI: number;
  const TAU: number;
}

// must-not-fire: export_added -- it is not public.
/** @internal */
export declare function triangulate(): void;
