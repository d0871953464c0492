export declare class Money {
  // must-fire: member_static_changed -- static to instance.
  static format(): string;

  // must-fire: member_static_changed -- instance to static.
  currency: string;

  // must-fire: member_static_changed -- a protected member.
  protected static precision: number;

  // must-not-fire: member_static_changed -- it is now on both sides.
  round(): void;
}
