// must-fire: this_parameter_added -- a function.
export declare function describeSelf(this: { label: string }): string;

// must-not-fire: this_parameter_added -- `this: void` demands nothing.
export declare function detach(this: void): void;

// must-not-fire: this_parameter_added -- users implement the callback, and may ignore `this`.
export declare function onMount(hook: (this: { label: string }) => void): void;
