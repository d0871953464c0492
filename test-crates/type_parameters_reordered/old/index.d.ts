// must-fire: type_parameters_reordered -- an interface.
export interface Outcome<Value, Problem> {
  value: Value;
  problem: Problem;
}

// must-fire: type_parameters_reordered -- a function.
export declare function convert<From, To>(input: From): To;

// must-not-fire: type_parameters_reordered -- they are only renamed.
export interface Entry<K, V> {
  key: K;
  value: V;
}

// must-fire: type_parameters_reordered -- the one that moves back is renamed too.
export declare function send<Meta, Body>(body: Body, meta: Meta): void;
