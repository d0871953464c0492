// Fires: a function.
export declare function mix(colour: string): string;

// Fires: a constructor.
export declare class Swatch {
  constructor(name: string);
}

// must-not-fire: overload_missing -- two overloads merge into one.
export declare function lighten(colour: string | number): string;

// must-not-fire: overload_missing -- users implement these, and need one fewer.
export declare function setBlender(blend: { (colour: string): string }): void;
