// must-fire: required_type_parameter_added -- an interface.
export interface Envelope<Body> {
  sentAt: number;
}

// must-fire: required_type_parameter_added -- a function whose type arguments users give.
export declare function parseBody<Body, Headers>(text: string): Body;

// must-not-fire: required_type_parameter_added -- the new one has a default.
export interface Receipt<Id, Meta = unknown> {
  id: Id;
}
