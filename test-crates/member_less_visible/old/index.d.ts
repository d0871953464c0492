export declare class Engine {
  // must-fire: member_less_visible -- public to protected.
  ignite(): void;

  // must-fire: member_less_visible -- protected to private, through a subclass.
  protected rpm: number;

  // must-fire: member_less_visible -- a static member.
  static cylinders: number;

  // must-not-fire: member_less_visible -- it is more visible.
  protected idle(): void;
}

// must-not-fire: member_less_visible -- users never get an instance.
declare class Gearbox {
  shift(): void;
}
export declare function fit(gearbox: Gearbox): void;

export {};
