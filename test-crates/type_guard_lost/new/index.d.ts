// must-fire: type_guard_lost -- a guard becomes a plain check.
export declare function isText(value: unknown): boolean;

// must-fire: type_guard_lost -- a guard narrows less.
export declare function isCount(value: unknown): value is number | bigint;

// must-fire: type_guard_lost -- an assertion is lost.
export declare function ensure(condition: unknown): void;

// must-fire: type_guard_lost -- a guard on `this`.
export declare class Slot {
  isFilled(): boolean;
}

// must-not-fire: type_guard_lost -- a plain check becomes a guard.
export declare function isFlag(value: unknown): value is boolean;

// must-not-fire: type_guard_lost -- users implement the guard, and need no longer.
export declare function keepIf(test: (value: unknown) => boolean): void;

// must-not-fire: type_guard_lost -- it stays.
export declare function isDate(input: unknown): input is Date;
