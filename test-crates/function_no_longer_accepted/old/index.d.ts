// must-fire: function_no_longer_accepted -- the callback has moved into options.
export declare function flush(done: () => void): void;

// must-not-fire: function_no_longer_accepted -- it is still a function.
export declare function watch(listener: (name: string) => void): void;

// must-not-fire: function_no_longer_accepted -- users get this one, and supply none.
export declare function subscribe(): () => void;
