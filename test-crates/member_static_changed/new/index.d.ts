export declare class Money {
  // Fires: static to instance.
  format(): string;

  // Fires: instance to static.
  static currency: string;

  // Fires: a protected member.
  protected precision: number;

  // must-not-fire: member_static_changed -- it is now on both sides.
  round(): void;
  static round(): void;
}
