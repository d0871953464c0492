// must-fire: result_became_any -- a function.
export declare function readConfig(): any;

// must-not-fire: result_became_any -- it was `any` before.
export declare function readRaw(path: string): any;

// must-not-fire: result_became_any -- users implement the callback.
export declare function onConfig(hook: () => any): void;
