// must-fire: defaulted_type_parameter_added -- an interface.
export interface Cache<Key = string> {
  size: number;
}

// must-fire: defaulted_type_parameter_added -- a function.
export declare function memoize<Result, Key = string>(compute: () => Result): Result;

// must-not-fire: defaulted_type_parameter_added -- it was there before.
export interface Store<Key = string> {
  last: Key;
}
