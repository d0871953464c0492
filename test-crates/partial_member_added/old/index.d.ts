type Loose<T> = T extends Function ? T : T extends object ? { [Key in keyof T]?: Loose<T[Key]> } : T;

export interface Font {
  size: number;
}

export interface Glyph {
  code: number;
}

export interface Theme {
  fonts: Font[];
  fallback: () => Glyph;
  border: {
    width: number;
  };
}
export declare function applyTheme(theme: Loose<Theme>): void;

export interface Point {
  x: number;
}

export interface View {
  centre: Point;
}
export declare function setView(view: Partial<View>): void;

export interface Layer {
  name: string;
}
export declare function addLayer(layer: Layer): void;
export declare function changeLayer(layer: Loose<Layer>): void;

export {};
