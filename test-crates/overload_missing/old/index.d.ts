// Fires: a function.
export declare function mix(colour: string): string;
export declare function mix(red: number, green: number, blue: number): string;

// must-fire: overload_missing -- a constructor.
export declare class Swatch {
  constructor(name: string);
  constructor(hue: number, saturation: number);
}

// must-not-fire: overload_missing -- two overloads merge into one.
export declare function lighten(colour: string): string;
export declare function lighten(colour: number): string;

// must-not-fire: overload_missing -- users implement these, and need one fewer.
export declare function setBlender(blend: { (colour: string): string; (red: number, green: number): string }): void;
