// must-fire: variance_tightened -- a function-valued property takes the parameter.
export interface Cell<T> {
  readonly value: T;
  set: (value: T) => void;
}

// must-fire: variance_tightened -- it only took values, and now gives one.
export interface Drain<T> {
  put: (value: T) => void;
  last?: T;
}

// must-fire: variance_tightened -- it is annotated.
export interface Tagged<in out T> {
  value: T;
}

// must-not-fire: variance_tightened -- a method's parameters may vary either way.
export interface Stack<T> {
  top: T;
  push(value: T): void;
}

// must-not-fire: variance_tightened -- it was invariant, and is looser.
export interface Slot<T> {
  value: T;
}

// must-not-fire: variance_tightened -- it has no use left that rules anything out.
export interface Probe<T> {
  test(value: T): boolean;
}
