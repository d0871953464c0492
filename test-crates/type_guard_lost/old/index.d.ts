// must-fire: type_guard_lost -- a guard becomes a plain check.
export declare function isText(value: unknown): value is string;

// must-fire: type_guard_lost -- a guard narrows less.
export declare function isCount(value: unknown): value is number;

// must-fire: type_guard_lost -- an assertion is lost.
export declare function ensure(condition: unknown): asserts condition;

// must-fire: type_guard_lost -- a guard on `this`.
export declare class Slot {
  isFilled(): this is { content: string };
}

// must-not-fire: type_guard_lost -- a plain check becomes a guard.
export declare function isFlag(value: unknown): boolean;

// must-not-fire: type_guard_lost -- users implement the guard, and need no longer.
export declare function keepIf(test: (value: unknown) => value is string): void;

// must-not-fire: type_guard_lost -- it stays.
export declare function isDate(value: unknown): value is Date;
