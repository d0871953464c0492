// must-fire: no_longer_callable -- an object takes the function's place.
export declare const spinner: { (text: string): void; stop(): void };

// must-fire: no_longer_callable -- a class takes it.
export declare function Progress(total: number): object;

// must-not-fire: no_longer_callable -- users supply this one.
export declare function setRenderer(renderer: { (): string; width?: number }): void;
