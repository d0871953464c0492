// must-fire: type_parameter_default_missing -- an interface.
export interface Signal<Payload> {
  payload: Payload;
}

// must-fire: type_parameter_default_missing -- the second of a function's.
export declare function connect<In, Out>(input: In): Out;

// must-not-fire: type_parameter_default_missing -- it gains a default.
export interface Slot<Payload = void> {
  last: Payload;
}

// must-fire: type_parameter_default_missing -- a function has nothing to infer it from.
export declare function download<Body>(url: string): Promise<Body>;

// must-not-fire: type_parameter_default_missing -- every call has an argument that tells it.
export declare function echo<Text>(text: Text): Text;
