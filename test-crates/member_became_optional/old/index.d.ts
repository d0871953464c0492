// must-fire: member_became_optional -- a result's property.
export interface Reading {
  celsius: number;
  humidity: number;
}
export declare function sample(): Reading;

// must-fire: member_became_optional -- a method.
export declare class Sensor {
  calibrate(): void;
}

// must-not-fire: member_became_optional -- users only write this one.
export declare function configure(options: { interval: number }): void;

// must-not-fire: member_became_optional -- it could be missing before.
export declare function status(): { battery?: number | string };
