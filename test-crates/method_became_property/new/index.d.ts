export declare class View {
  // must-fire: method_became_property -- a method becomes a property.
  render: () => string;

  // must-not-fire: method_became_property -- a property becomes an accessor.
  get title(): string;
  set title(value: string);

  // must-fire: method_became_property -- an accessor becomes a method.
  height(): number;
}

// must-not-fire: method_became_property -- users cannot extend it.
export declare class Screen {
  private constructor();
  clear: () => void;
}
