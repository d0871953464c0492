// must-fire: parameter_widened -- a union gains a member.
export declare function wait(duration: number): void;

// must-not-fire: parameter_widened -- it gains one and loses another, which is a break.
export declare function repeat(times: number | null): void;

// must-not-fire: parameter_widened -- users implement the callback, so it is a break.
export declare function onTick(listener: (count: number) => void): void;

export interface Clock {
  // must-not-fire: parameter_widened -- users both call and write it, so it is a break.
  sleep: (duration: number) => void;
}
