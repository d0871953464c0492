// must-fire: constant_list_grew -- one more at the end.
export declare const UNITS: readonly ["px", "em", "rem"];

export declare const DEFAULTS: {
  // must-fire: constant_list_grew -- one more in the middle, inside a constant.
  readonly ports: readonly [80, 443, 8080];
};

// must-fire: constant_list_grew -- an object like the others.
export declare const THEMES: readonly [{ readonly id: "day" }, { readonly id: "night" }];

// must-not-fire: constant_list_grew -- an old element changes as well.
export declare const AXES: readonly ["x", "z", "w"];

// must-not-fire: constant_list_grew -- the new element is of another kind.
export declare const KEYS: readonly ["up", "down", null];

// must-not-fire: constant_list_grew -- it is no constant.
export declare let origin: readonly [0, 0, 0];

// must-not-fire: constant_list_grew -- a union is no list.
export declare const MODE: "on" | "off" | "auto";

export declare class Codec {
  // must-fire: constant_list_grew -- a read-only static.
  static readonly NAMES: readonly ["utf8", "ascii"];
}

export declare const SUPPORT: {
  // must-fire: constant_list_grew -- the member is not read-only, but can have no other value.
  formats: readonly ["png", "webp"];
  // must-not-fire: constant_list_grew -- users may assign another.
  size: readonly [number, number];
};

// must-fire: constant_list_grew -- a type parameter stands for the list.
export interface Scale<Steps extends readonly ["s", "m", "l"] = readonly ["s", "m", "l"]> {
  steps: Steps;
}

// must-not-fire: constant_list_grew -- the constraint has come to be that list.
export interface Ramp<Steps extends readonly ["s", "m"] = readonly ["s", "m"]> {
  steps: Steps;
}

// must-not-fire: constant_list_grew -- the constraint has come to ask for something else.
export interface Grade<Steps extends readonly [string, string] = readonly ["s", "m"]> {
  steps: Steps;
}

export declare function scales(): [Scale, Ramp, Grade];

// must-not-fire: constant_list_grew -- the list that it stands for has shrunk.
export interface Span<Steps extends readonly ["s"] = readonly ["s"]> {
  steps: Steps;
}
export declare function span(): Span;
