export declare class Sprite {
  // must-fire: field_type_narrowed -- users could assign null.
  texture: string | null;

  // must-not-fire: field_type_narrowed -- it is read-only.
  readonly layer: number | null;
}

// must-not-fire: field_type_narrowed -- it is no class's field.
export declare function hitBox(): { width: number | null };

// must-not-fire: field_type_narrowed -- it is read-only now, which is a break of its own.
export declare class Tile {
  texture: string | null;
}

// must-not-fire: field_type_narrowed -- users never get an instance.
declare class Atlas {
  image: string | null;
}
export declare function preload(atlas: Atlas): void;

// must-not-fire: field_type_narrowed -- it was a method, so this is a break of its own.
export declare class Scene {
  visible(): boolean;
}

export {};
