// must-fire: function_became_sync -- a function.
export declare function loadFont(): Promise<string>;

// must-fire: function_became_sync -- a static method.
export declare class Glyph {
  static warmUp(): Promise<void>;
}

// must-not-fire: function_became_sync -- users implement the callback, and may now return either.
export declare function onFontLoad(hook: () => Promise<void>): void;
