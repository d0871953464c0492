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
