// must-fire: required_parameter_added -- a function.
export declare function resize(width: number): void;

// must-fire: required_parameter_added -- a generic function with a constraint.
export declare function crop<Image extends { width: number }>(image: Image): Image;
export declare class Canvas {
  // must-fire: required_parameter_added -- a constructor.
  constructor();

  // must-fire: required_parameter_added -- a method whose name is a reserved word.
  delete(): void;

  // must-fire: required_parameter_added -- a protected method, through a subclass.
  protected repaint(): void;

  // must-not-fire: required_parameter_added -- a private method.
  private flush(): void;
}

// must-not-fire: required_parameter_added -- the new parameter is optional.
export declare function rotate(degrees: number): void;

// must-not-fire: required_parameter_added -- users implement the callback, and may ignore the new argument.
export declare function onDraw(listener: (frame: number) => void): void;
