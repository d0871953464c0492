// must-fire: this_parameter_added -- a function.
export declare function describeSelf(): string;

// must-not-fire: this_parameter_added -- `this: void` demands nothing.
export declare function detach(): void;

// must-not-fire: this_parameter_added -- users implement the callback, and may ignore `this`.
export declare function onMount(hook: () => void): void;
