// must-fire: function_became_async -- it had a result.
export declare function readLabel(): string;

// must-fire: function_became_async -- it had none, and callers go on too early.
export declare function flushLabels(): void;

// must-not-fire: function_became_async -- it was asynchronous before.
export declare function printLabel(): Promise<string | null>;

// must-fire: function_became_async -- callers may have done anything with the `any`.
export declare function fetchLabel(): any;

// must-not-fire: function_became_async -- it never returned, which is a break of its own.
export declare function rejectLabel(): never;

// must-not-fire: function_became_async -- users implement the callback.
export declare function onLabel(hook: () => string): void;
