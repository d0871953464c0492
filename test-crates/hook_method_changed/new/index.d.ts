export declare abstract class Crawler {
  // must-fire: hook_method_changed -- an override may give `null`.
  protected next(): string;

  // must-fire: hook_method_changed -- an optional method has no body but a subclass's.
  onStart?(): Promise<void>;

  // must-not-fire: hook_method_changed -- an override need not declare the new parameter.
  protected visit(url: string, depth?: number): void;

  // must-not-fire: hook_method_changed -- it is there to be called.
  status(): string;

  // must-not-fire: hook_method_changed -- only the name of its parameter changes.
  onSkip?(address: string): void;

  // must-not-fire: hook_method_changed -- it is a field, which has a lint of its own.
  protected limit?: number;

  // must-not-fire: hook_method_changed -- it is abstract, which is denied.
  protected abstract onEnd?(): number;
}

export interface Session {
  // must-not-fire: hook_method_changed -- it is no class's.
  token?(): string;
}
export declare function signIn(): Session;
