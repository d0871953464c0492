export declare abstract class Validator {
  // must-fire: abstract_member_changed -- implementations may return less.
  abstract check(input: string): boolean;

  // must-fire: abstract_member_changed -- a protected property.
  protected abstract severity: number;

  // must-not-fire: abstract_member_changed -- a parameter is only renamed.
  abstract explain(text: string): string;
}

// must-not-fire: abstract_member_changed -- users cannot extend it.
export declare abstract class Rule {
  private constructor();
  abstract weight(): number;
}
