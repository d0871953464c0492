export declare abstract class Command {
  // must-fire: member_no_longer_abstract -- it gains a body.
  abstract help(): string;

  // must-not-fire: member_no_longer_abstract -- it stays abstract.
  abstract run(args: string[]): void;
}
