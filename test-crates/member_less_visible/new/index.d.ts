export declare class Engine {
  // must-fire: member_less_visible -- public to protected.
  protected ignite(): void;

  // must-fire: member_less_visible -- protected to private, through a subclass.
  private rpm;

  // must-fire: member_less_visible -- a static member.
  protected static cylinders: number;

  // must-not-fire: member_less_visible -- it is more visible.
  idle(): void;
}

// must-not-fire: member_less_visible -- users never get an instance.
declare class Gearbox {
  protected shift(): void;
}
export declare function fit(gearbox: Gearbox): void;

export {};
