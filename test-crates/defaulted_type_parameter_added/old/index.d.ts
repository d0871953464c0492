// must-fire: defaulted_type_parameter_added -- an interface.
export interface Cache {
  size: number;
}

// must-fire: defaulted_type_parameter_added -- a function.
export declare function memoize<Result>(compute: () => Result): Result;

// must-not-fire: defaulted_type_parameter_added -- it was there before.
export interface Store<Key> {
  last: Key;
}
