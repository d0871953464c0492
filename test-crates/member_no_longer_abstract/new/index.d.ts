export declare abstract class Command {
  // must-fire: member_no_longer_abstract -- it gains a body.
  help(): string;

  // must-not-fire: member_no_longer_abstract -- it stays abstract.
  abstract run(words: string[]): void;
}
