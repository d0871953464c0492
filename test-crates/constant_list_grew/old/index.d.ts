export declare const UNITS: readonly ["px", "em"];

export declare const DEFAULTS: {
  readonly ports: readonly [80, 8080];
};

export declare const THEMES: readonly [{ readonly id: "day" }];

export declare const AXES: readonly ["x", "y"];

export declare const KEYS: readonly ["up", "down"];

export declare let origin: readonly [0, 0];

export declare const MODE: "on" | "off";

export declare class Codec {
  static readonly NAMES: readonly ["utf8"];
}

export declare const SUPPORT: {
  formats: readonly ["png"];
  size: readonly [number];
};

export interface Scale<Steps extends readonly ["s", "m"] = readonly ["s", "m"]> {
  steps: Steps;
}

export interface Ramp<Steps extends readonly string[] = readonly ["s"]> {
  steps: Steps;
}

export interface Grade<Steps extends readonly ["s"] = readonly ["s"]> {
  steps: Steps;
}

export declare function scales(): [Scale, Ramp, Grade];

export interface Span<Steps extends readonly ["s", "m"] = readonly ["s", "m"]> {
  steps: Steps;
}
export declare function span(): Span;
