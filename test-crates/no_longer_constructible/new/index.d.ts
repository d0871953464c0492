// must-fire: no_longer_constructible -- only the plain call is left.
export declare const Decimal: { (digits: string): object };

// must-not-fire: no_longer_constructible -- users supply this one.
export declare function setRounding(rounding: { places?: number }): void;
