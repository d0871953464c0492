// must-fire: no_longer_callable -- an object takes the function's place.
export declare const spinner: { stop(): void };

// must-fire: no_longer_callable -- a class takes it.
export declare class Progress {
  constructor(total: number);
}

// must-not-fire: no_longer_callable -- users supply this one.
export declare function setRenderer(renderer: { width?: number }): void;
