export declare class Crawler {
  // must-fire: hook_method_changed -- an override may give `null`.
  protected next(): string;

  // must-fire: hook_method_changed -- an optional method has no body but a subclass's.
  onStart?(): Promise<void>;

  // must-not-fire: hook_method_changed -- an override need not declare the new parameter.
  protected visit(url: string, depth?: number): void;

  // must-not-fire: hook_method_changed -- it is there to be called.
  status(): string;
}
