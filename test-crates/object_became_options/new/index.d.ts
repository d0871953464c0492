// must-fire: object_became_options -- an object with other members has nothing in common with the options.
export declare function compress(settings?: boolean | { level?: number }): void;

// must-not-fire: object_became_options -- it takes any object still.
export declare function inspect(value: object | string): void;

// must-not-fire: object_became_options -- only its name changes.
export declare function freeze(target: object): void;

// must-not-fire: object_became_options -- users only get it.
export declare function stats(): { ratio?: number };
