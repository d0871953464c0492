// must-fire: object_became_union -- every old value still fits, and an interface can no longer extend it.
export type LinkOptions = { label: string; href?: string } | { label: string; action?: () => void };
export declare function link(options: LinkOptions): void;

// must-not-fire: object_became_union -- it was a union already.
export type Target = { id: number } | { name: string } | { path: string };
export declare function focus(target: Target): void;

// must-not-fire: object_became_union -- it gains a shorthand, and no other object type.
export type Spacing = { x: number; y: number } | number;
export declare function pad(spacing: Spacing): void;

// must-not-fire: object_became_union -- users only get it, and seldom extend a result.
export type Visit = { url: string; cached: true } | { url: string; status: number };
export declare function visit(): Visit;

// must-not-fire: object_became_union -- it was an interface, which has a lint of its own.
export type Caption = { text: string } | { html: string };
export declare function label(caption: Caption): void;
