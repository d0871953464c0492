export declare class Slider {
  // must-fire: setter_type_narrowed -- the setter took more than the getter gives.
  get position(): number;
  set position(value: number);

  // must-not-fire: setter_type_narrowed -- it accepts more.
  get step(): number;
  set step(value: number | string);
}

// must-not-fire: setter_type_narrowed -- users only write this one.
export declare function slide(target: { set offset(value: number) }): void;

// must-not-fire: setter_type_narrowed -- the setter is gone, which is a break of its own.
export declare class Dial {
  get angle(): number;
}
