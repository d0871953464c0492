// must-fire: no_longer_constructible -- only the plain call is left.
export declare const Decimal: { new (digits: string): object; (digits: string): object };

// must-not-fire: no_longer_constructible -- users supply this one.
export declare function setRounding(rounding: { new (): object; places?: number }): void;
