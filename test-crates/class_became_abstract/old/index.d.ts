// must-fire: class_became_abstract -- a generic class with a constructor.
export declare class Brush<Tip = string> {
  constructor(tip: Tip);
}

// must-fire: class_became_abstract -- a class without one.
export declare class Eraser {}

// must-not-fire: class_became_abstract -- users could never construct it.
export declare class Tool {
  protected constructor();
}

// must-not-fire: class_became_abstract -- it was abstract before.
export declare abstract class Filter {
  constructor(strength: number);
}
