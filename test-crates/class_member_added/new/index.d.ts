export declare class Timeline {
  // must-fire: class_member_added -- a method.
  seek(seconds: number): void;

  // must-fire: class_member_added -- a static member.
  static readonly FRAME_RATE: number;

  // must-not-fire: class_member_added -- it is private.
  private cursor;

  play(): void;
}
export declare class Clip {
  [track: string]: unknown;

  // must-not-fire: class_member_added -- an index signature covered the name, so it is a break.
  duration: number;
}
