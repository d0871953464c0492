// must-fire: never_result_lost -- it may now return.
export declare function abort(reason: string): never;

// must-not-fire: never_result_lost -- it still never returns.
export declare function unreachable(value: never): never;

// must-not-fire: never_result_lost -- users implement the callback.
export declare function onFatal(handler: () => never): void;
