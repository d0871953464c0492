export declare class Widget {
  // must-fire: protected_member_became_public -- a subclass may override it as protected.
  redraw(): void;

  // must-not-fire: protected_member_became_public -- no subclass could override it.
  measure(): void;
}

export declare class Sealed {
  private constructor();
  // must-not-fire: protected_member_became_public -- users cannot extend the class.
  redraw(): void;
}
