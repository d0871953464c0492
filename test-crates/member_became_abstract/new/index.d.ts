export declare abstract class Exporter {
  // must-fire: member_became_abstract -- a method.
  abstract extension(): string;

  // must-not-fire: member_became_abstract -- it was abstract before.
  abstract write(lines: string[]): void;
}

// must-not-fire: member_became_abstract -- users cannot extend it.
export declare abstract class Format {
  private constructor();
  abstract mediaType(): string;
}
