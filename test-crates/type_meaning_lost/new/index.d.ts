// must-fire: type_meaning_lost -- a class becomes a constant.
export declare const Matrix: new <Cell = number>() => { cells: Cell[] };

// must-fire: type_meaning_lost -- a constant loses the alias of its name.
export declare const Axis: { x: 0; y: 1 };

// must-not-fire: type_meaning_lost -- an interface stays beside the constant.
export declare const Vector: new () => Vector;
export interface Vector {
  length: number;
}
