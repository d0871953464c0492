export class Gauge {
  // must-fire: property_became_accessor -- a property becomes an accessor.
  level = 0;

  // must-fire: property_became_accessor -- an accessor becomes a property.
  get unit(): string {
    return "bar";
  }

  // must-not-fire: property_became_accessor -- it becomes a method, which has a lint of its own.
  get peak(): () => number {
    return () => 0;
  }

  // must-not-fire: property_became_accessor -- it was a method.
  reset(): void {}
}

// must-not-fire: property_became_accessor -- users cannot extend it.
export class Dial {
  private constructor() {}
  angle = 0;
}
