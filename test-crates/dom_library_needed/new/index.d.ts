export declare function draw(): string;
// must-not-fire: dom_library_needed -- the name is its own
export interface Path2D {
  steps: Path2D[];
}
// must-fire: dom_library_needed
export declare function paint(target: HTMLCanvasElement): void;
