export declare function field<Name extends string>(name: Name): { name: Name };

export declare function column<Name extends string>(name: Name): { name: Name };

export declare function key<Name extends string>(name: Name): { name: Name };

export declare function wrap<Value extends object>(value: Value): { value: Value };

export type Tag<Name extends string> = { name: Name };
