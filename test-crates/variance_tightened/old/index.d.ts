export interface Cell<T> {
  readonly value: T;
}

export interface Drain<T> {
  put: (value: T) => void;
}

export interface Tagged<T> {
  value: T;
}

export interface Stack<T> {
  top: T;
}

export interface Slot<T> {
  value: T;
  swap?: (value: T) => void;
}

export interface Probe<T> {
  seen?: T;
  test(value: T): boolean;
}
