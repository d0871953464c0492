// must-fire: became_sealed -- an interface.
/** @sealed */
export interface Theme {
  accent: string;
}

// must-fire: became_sealed -- a class.
/** @sealed */
export declare class Palette {
  size: number;
}

// must-not-fire: became_sealed -- it was sealed before.
/** @sealed */
export interface Shade {
  level: number;
  name?: string;
}

// must-not-fire: became_sealed -- users could not name it.
/** @sealed */
interface Contrast {
  ratio: number;
}
export declare function contrast(): Contrast;

export {};
