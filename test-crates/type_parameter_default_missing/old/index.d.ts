// must-fire: type_parameter_default_missing -- an interface.
export interface Signal<Payload = void> {
  payload: Payload;
}

// must-fire: type_parameter_default_missing -- the second of a function's.
export declare function connect<In, Out = In>(input: In): Out;

// must-not-fire: type_parameter_default_missing -- it gains a default.
export interface Slot<Payload> {
  last: Payload;
}
