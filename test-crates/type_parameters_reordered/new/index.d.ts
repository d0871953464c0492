// must-fire: type_parameters_reordered -- an interface.
export interface Outcome<Problem, Value> {
  value: Value;
  problem: Problem;
}

// must-fire: type_parameters_reordered -- a function.
export declare function convert<To, From>(input: From): To;

// must-not-fire: type_parameters_reordered -- they are only renamed.
export interface Entry<Key, Held> {
  key: Key;
  value: Held;
}

// must-fire: type_parameters_reordered -- the one that moves back is renamed too.
export declare function send<Body, Extra>(body: Body, meta: Extra): void;
