export declare class Component<Props extends object = object> {
  // must-not-fire: protected_member_missing -- it stays.
  protected didUpdate(): void;
}

// must-not-fire: protected_member_missing -- users cannot extend it.
export declare class Portal {
  private constructor();
}

export declare const Slot: typeof InternalSlot;
declare class InternalSlot<T> {
  content: T;
}

export {};
