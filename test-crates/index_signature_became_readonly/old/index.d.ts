// must-fire: index_signature_became_readonly -- users could assign to any key.
export declare const registry: { [name: string]: string };

// must-not-fire: index_signature_became_readonly -- it was read-only before.
export declare const aliases: { readonly [name: string]: string | null };

// must-not-fire: index_signature_became_readonly -- users only write this one.
export declare function register(entries: { [name: string]: string }): void;
