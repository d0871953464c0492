// must-fire: became_sealed -- an interface.
export interface Theme {
  accent: string;
}

// must-fire: became_sealed -- a class.
export declare class Palette {
  size: number;
}

// must-not-fire: became_sealed -- it was sealed before.
/** @sealed */
export interface Shade {
  level: number;
}

// must-not-fire: became_sealed -- users could not name it.
interface Contrast {
  ratio: number;
}
export declare function contrast(): Contrast;

export {};
