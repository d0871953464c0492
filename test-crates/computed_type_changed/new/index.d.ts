// must-fire: computed_type_changed -- a conditional type.
export type Unwrapped<Value> = Value extends (infer Element)[] ? Element : never;

// must-fire: computed_type_changed -- a mapped type.
export type Patch<Target> = { [Key in keyof Target]: Target[Key] };

// must-fire: computed_type_changed -- a template type.
export type Handler<Name extends string> = `handle${Capitalize<Name>}`;

// must-not-fire: computed_type_changed -- it is rewritten, and gives the same.
export type Present<Value> = Value extends null ? never : Value extends undefined ? never : Value;

// must-not-fire: computed_type_changed -- only its type parameter is renamed.
export type Keys<Source> = Source extends object ? keyof Source : never;

// must-fire: computed_type_changed -- it differs only for asynchronous functions.
export type Output<Task extends (...args: any[]) => unknown> = Awaited<ReturnType<Task>>;
