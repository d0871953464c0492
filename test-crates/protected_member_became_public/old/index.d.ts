export declare class Widget {
  protected redraw(): void;

  private measure;
}

export declare class Sealed {
  private constructor();
  protected redraw(): void;
}
