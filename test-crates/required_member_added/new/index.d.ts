// must-fire: required_member_added -- an options type.
export interface OvenOptions {
  degrees: number;
  fan: boolean;
}
export declare function preheat(options: OvenOptions): void;

// must-fire: required_member_added -- a nested type that is not exported.
export declare function bake(recipe: { dough: { flour: number; yeast: number } }): void;

// must-fire: required_member_added -- a generic plug-in.
export interface Topping<Base extends string = string> {
  apply(base: Base): Base;
  remove(base: Base): Base;
}
export declare function addTopping(topping: Topping): void;

// must-not-fire: required_member_added -- the new member is optional.
export declare function cool(options: { minutes: number; rack?: boolean }): void;

// must-not-fire: required_member_added -- users do not implement a sealed type.
/** @sealed */
export interface Tray {
  size: number;
  depth: number;
}
export declare function load(tray: Tray): void;

// must-not-fire: required_member_added -- users write only a part of it.
interface Timer {
  minutes: number;
  seconds: number;
}
export declare function setTimer(timer: Partial<Timer>): void;

// must-fire: required_member_added -- beside a type parameter.
export declare function decorate<Cake extends object>(cake: Cake & { icing?: string; candles: number }): Cake;

export {};
