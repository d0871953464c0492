type Loose<T> = T extends Function ? T : T extends object ? { [Key in keyof T]?: Loose<T[Key]> } : T;

export interface Font {
  size: number;
  // must-fire: partial_member_added -- it lies in a type that is given through a deep `Partial`.
  weight: number;
}

export interface Glyph {
  code: number;
  // must-not-fire: partial_member_added -- a callback returns it whole.
  advance: number;
}

export interface Theme {
  fonts: Font[];
  fallback: () => Glyph;
  border: {
    width: number;
    // must-fire: partial_member_added -- so does this one, which has no name.
    radius: number;
  };
}
export declare function applyTheme(theme: Loose<Theme>): void;

export interface Point {
  x: number;
  // must-not-fire: partial_member_added -- `Partial` does not go inside.
  y: number;
}

export interface View {
  centre: Point;
  // must-fire: partial_member_added -- it is given through `Partial`.
  zoom: number;
}
export declare function setView(view: Partial<View>): void;

export interface Layer {
  name: string;
  // must-not-fire: partial_member_added -- `addLayer` takes it whole.
  opacity: number;
}
export declare function addLayer(layer: Layer): void;
export declare function changeLayer(layer: Loose<Layer>): void;

export {};
