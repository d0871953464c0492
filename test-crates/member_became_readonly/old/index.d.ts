export declare class Thermostat {
  // must-fire: member_became_readonly -- it gains `readonly`.
  target: number;

  // must-fire: member_became_readonly -- it loses its setter.
  get mode(): string;
  set mode(value: string);

  // must-not-fire: member_became_readonly -- it was read-only before.
  readonly room: string | null;

  // must-not-fire: member_became_readonly -- a getter and a setter take its place.
  fan: boolean;

  private constructor();
}

// must-not-fire: member_became_readonly -- users only write this one.
export declare function schedule(plan: { hour: number }): void;

// must-not-fire: member_became_readonly -- nobody assigns to a method.
export declare const heater: { boost(): void };
