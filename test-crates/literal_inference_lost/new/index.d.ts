// must-fire: literal_inference_lost -- `name` becomes any string.
export declare function field<Name>(name: Name): { name: Name };

// must-not-fire: literal_inference_lost -- `const` keeps the literal.
export declare function column<const Name>(name: Name): { name: Name };

// must-not-fire: literal_inference_lost -- the constraint still has a primitive.
export declare function key<Name extends string | symbol>(name: Name): { name: Name };

// must-not-fire: literal_inference_lost -- the constraint had no primitive.
export declare function wrap<Value>(value: Value): { value: Value };

// must-not-fire: literal_inference_lost -- nothing is inferred for a type.
export type Tag<Name> = { name: Name };
