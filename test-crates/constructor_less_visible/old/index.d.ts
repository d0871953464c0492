// must-fire: constructor_less_visible -- public to private.
export declare class Token {
  constructor(text: string);
}

// must-fire: constructor_less_visible -- public to protected.
export declare class Lexer {
  constructor();
}

// must-fire: constructor_less_visible -- protected to private, through a subclass.
export declare class Grammar {
  protected constructor();
}

// must-not-fire: constructor_less_visible -- it is more visible.
export declare class Parser {
  protected constructor();
}
