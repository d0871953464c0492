export declare class Component<Props extends object = object> {
  // must-fire: protected_member_missing -- a method.
  protected willUpdate(props: Props): void;

  // must-fire: protected_member_missing -- a static property.
  protected static counter: number;

  // must-not-fire: protected_member_missing -- it stays.
  protected didUpdate(): void;
}

// must-not-fire: protected_member_missing -- users cannot extend it.
export declare class Portal {
  private constructor();
  protected attach(): void;
}

export declare const Slot: typeof InternalSlot;
declare class InternalSlot<T> {
  content: T;
  // must-fire: protected_member_missing -- users extend the constant that holds the class.
  protected refill(): void;
}

export {};
