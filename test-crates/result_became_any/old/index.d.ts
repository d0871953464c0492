// must-fire: result_became_any -- a function.
export declare function readConfig(): { port: number };

// must-not-fire: result_became_any -- it was `any` before.
export declare function readRaw(file: string): any;

// must-not-fire: result_became_any -- users implement the callback.
export declare function onConfig(hook: () => boolean): void;
