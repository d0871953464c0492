// must-fire: type_parameter_missing -- a class.
export declare class Pool<Resource> {
  take(): Resource;
}

// must-fire: type_parameter_missing -- a function.
export declare function acquire(name: string): void;

// must-not-fire: type_parameter_missing -- it is only renamed.
export interface Lease<Held> {
  held: Held;
}
