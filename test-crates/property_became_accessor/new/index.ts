export class Gauge {
  // must-fire: property_became_accessor -- a property becomes an accessor.
  get level(): number {
    return 0;
  }
  set level(_value: number) {}

  // must-fire: property_became_accessor -- an accessor becomes a property.
  readonly unit: string = "bar";

  // must-not-fire: property_became_accessor -- it becomes a method, which has a lint of its own.
  peak(): number {
    return 0;
  }

  // must-not-fire: property_became_accessor -- it was a method.
  reset: () => void = () => {};
}

// must-not-fire: property_became_accessor -- users cannot extend it.
export class Dial {
  private constructor() {}
  get angle(): number {
    return 0;
  }
  set angle(_value: number) {}
}
