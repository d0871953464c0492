export declare function toRadians(degrees: number): number;

// must-not-fire: namespace_missing -- a constant takes its place, and only the function that has changed is reported.
export declare namespace angle {
  function sine(radians: number): number;
  function parse(text: string): number;
}
