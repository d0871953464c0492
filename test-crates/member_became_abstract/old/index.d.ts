export declare abstract class Exporter {
  // must-fire: member_became_abstract -- a method.
  extension(): string;

  // must-not-fire: member_became_abstract -- it was abstract before.
  abstract write(rows: string[]): void;
}

// must-not-fire: member_became_abstract -- users cannot extend it.
export declare abstract class Format {
  private constructor();
  mediaType(): string;
}
